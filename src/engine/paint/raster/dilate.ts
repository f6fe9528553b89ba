import { ONE } from '../../kernels/layout';
import { grown, type Rect } from '../../pixels/geometry';
import type { TiledImage } from '../../pixels/tiled-image';
import { temporary } from '../../pixels/work-list';
import { isSolid } from './compose';
import { flatWithin, nodeAt } from './survey';
import { type Making, tileRect, type Workbench } from './workbench';

/** Its window fits the temporaries. */
export const MOST_DILATION = 400;

/** A black mask of all that is within `radius` of the image's alpha. Soft edges stay as soft. */
export const dilated = (bench: Workbench, image: TiledImage, area: Rect, radius: number): Making =>
  bench.generate(
    area,
    (square) => {
      const alpha = isSolid(nodeAt(image, square)) ? ONE : flatWithin(image, grown(square, radius))?.a;
      return alpha === undefined ? undefined : { kind: 'flat', r: 0, g: 0, b: 0, a: alpha };
    },
    (target, work, corner) => {
      const window = grown(tileRect(corner), radius);
      work.gather(temporary(0), image, window, window, 3);
      work.dilate(target, temporary(0), radius);
    },
  );
