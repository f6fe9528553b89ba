import { useLayoutEffect, useRef } from 'react';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { drawThumbnail, fitInto } from '../../painter/thumbnails';
import { useSession } from '../../painter/use-session';
import type { Workspace } from '../../painter/workspace';
import { badge, BADGE_SIDE } from './badges';
import { type FrameWindow, ROW_HEIGHT } from './timeline-model';

export const NARROWEST_WITH_PICTURE = 20;
const WIDEST = 48;
const HEIGHT = ROW_HEIGHT - 13;
const INSET = 3;

interface LanePicturesProps extends FrameWindow {
  workspace: Workspace;
  pictures: readonly {
    start: number;
    length: number;
    image: TiledImage;
    isLinked?: boolean;
    isPinned?: boolean;
  }[];
}

/** A lane's thumbnails share one canvas. Browsers give each canvas a layer, and a hundred of those halve the frame rate. */
export function LanePictures({ workspace, pictures, first, end, frameWidth }: LanePicturesProps) {
  const ref = useRef<HTMLCanvasElement>(null);
  const arrangement = useRef('');
  const { session, thumbnails } = workspace;
  const width = useSession(session, (state) => state.document.width);
  const height = useSession(session, (state) => state.document.height);
  const span = Math.max(0, end - first) * frameWidth;

  useLayoutEffect(() => {
    const context = ref.current!.getContext('2d')!;
    const placed = pictures
      .filter(({ length }) => length * frameWidth >= NARROWEST_WITH_PICTURE)
      .map(({ start, length, ...shown }) => {
        const size = fitInto(
          { width, height },
          { width: Math.min(WIDEST, length * frameWidth - 2 * INSET - 1), height: HEIGHT },
        );
        return {
          ...shown,
          box: {
            x: (start - first) * frameWidth + INSET,
            y: Math.round((HEIGHT - size.height) / 2),
            ...size,
          },
        };
      });
    // While nothing has moved, an old picture stays until its successor is ready, so painting causes no flicker.
    const boxes = JSON.stringify([
      span,
      placed.map(({ box, isLinked, isPinned }) => [box, isLinked, isPinned]),
    ]);
    if (boxes !== arrangement.current) context.reset();
    arrangement.current = boxes;
    const requests = placed.map(({ image, box, isLinked, isPinned }) =>
      thumbnails.request(image, { width, height }, box, (picture) => {
        drawThumbnail(context, picture, box);
        if (isPinned) drawThumbnail(context, badge('pinned'), { x: box.x - INSET, y: 0 });
        if (isLinked) drawThumbnail(context, badge('linked'), { x: box.x - INSET, y: HEIGHT - BADGE_SIDE });
      }),
    );
    return () => requests.forEach((withdraw) => withdraw?.());
  }, [thumbnails, pictures, width, height, first, span, frameWidth]);

  return (
    <canvas
      ref={ref}
      className="lane-pictures"
      width={Math.round(span * devicePixelRatio)}
      height={Math.round(HEIGHT * devicePixelRatio)}
      style={{ left: first * frameWidth, width: span, height: HEIGHT }}
    />
  );
}
