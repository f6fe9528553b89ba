import { memo, useLayoutEffect, useRef } from 'react';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import { drawThumbnail, fitInto } from './thumbnails';
import { useSession } from './use-session';
import type { Workspace } from './workspace';

interface ThumbnailProps {
  workspace: Workspace;
  image: TiledImage;
  /** The box that the picture is fitted into, in CSS pixels. */
  maxWidth: number;
  maxHeight: number;
}

export const Thumbnail = memo(function Thumbnail({ workspace, image, maxWidth, maxHeight }: ThumbnailProps) {
  const ref = useRef<HTMLCanvasElement>(null);
  const canvasWidth = useSession(workspace.session, (state) => state.document.width);
  const canvasHeight = useSession(workspace.session, (state) => state.document.height);
  const { width, height } = fitInto(
    { width: canvasWidth, height: canvasHeight },
    { width: maxWidth, height: maxHeight },
  );
  useLayoutEffect(() => {
    const context = ref.current!.getContext('2d')!;
    const show = (picture: ImageBitmap): void => drawThumbnail(context, picture, { x: 0, y: 0 });
    return workspace.thumbnails.request(
      image,
      { width: canvasWidth, height: canvasHeight },
      { width, height },
      show,
    );
  }, [workspace, image, canvasWidth, canvasHeight, width, height]);

  const [deviceWidth, deviceHeight] = [width, height].map((side) => Math.round(side * devicePixelRatio));
  return (
    <canvas
      ref={ref}
      className="thumbnail"
      width={deviceWidth}
      height={deviceHeight}
      style={{ width, height }}
    />
  );
});
