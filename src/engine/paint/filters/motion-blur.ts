import { grown, type Point, type Rect } from '../../pixels/geometry';
import type { TiledImage } from '../../pixels/tiled-image';
import { temporary } from '../../pixels/work-list';
import { clampedTo } from '../raster/raster-work';
import { flatWithin } from '../raster/survey';
import { type Making, tileRect, type Workbench } from '../raster/workbench';

const MOTION_TAPS = 4;

/** The edges of `area` repeat outward, so that an opaque picture stays opaque. */
function meanOfShifts(bench: Workbench, image: TiledImage, area: Rect, shifts: readonly Point[]): Making {
  const reach = Math.max(...shifts.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
  return bench.generate(
    area,
    (square) => flatWithin(image, clampedTo(grown(square, reach), area)),
    (target, work, corner) =>
      shifts.forEach(({ x, y }, index) => {
        work.gather(temporary(0), image, tileRect({ x: corner.x + x, y: corner.y + y }), area);
        if (index === 0) work.copy(target, temporary(0));
        else work.approach(target, temporary(0), 1 / (index + 1));
      }),
  );
}

/** The mean along a line. Each round takes the mean of a few places, that many times farther apart than the last. */
export function* motionBlurred(
  bench: Workbench,
  image: TiledImage,
  area: Rect,
  length: number,
  angle: number,
): Making {
  const rounds = Math.max(1, Math.ceil(Math.log(length) / Math.log(MOTION_TAPS)));
  for (let round = rounds; round > 0; round--) {
    const shifts = Array.from({ length: MOTION_TAPS }, (_, tap) => {
      const along = ((tap - (MOTION_TAPS - 1) / 2) * length) / MOTION_TAPS ** round;
      const whole = (value: number): number => Math.sign(value) * Math.round(Math.abs(value));
      return { x: whole(along * Math.cos(angle)), y: whole(along * Math.sin(angle)) };
    });
    image = yield* meanOfShifts(bench, image, area, shifts);
  }
  return image;
}
