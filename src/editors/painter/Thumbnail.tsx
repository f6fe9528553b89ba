import { memo, useLayoutEffect, useRef } from 'react';
import type { TiledImage } from '@/engine/pixels/tiled-image';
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
  const width = useSession(workspace.session, (state) => state.document.width);
  const height = useSession(workspace.session, (state) => state.document.height);
  useLayoutEffect(() => {
    const canvas = ref.current!;
    return workspace.thumbnails.request(image, { width, height }, (picture) => {
      Object.assign(canvas, { width: picture.width, height: picture.height });
      canvas.getContext('2d')?.putImageData(picture, 0, 0);
    });
  }, [workspace, image, width, height]);

  const scale = Math.min(maxWidth / width, maxHeight / height);
  return (
    <canvas
      ref={ref}
      className="thumbnail"
      width={1}
      height={1}
      style={{ width: width * scale, height: height * scale }}
    />
  );
});
