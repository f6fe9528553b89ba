import { type CSSProperties, useLayoutEffect, useRef } from 'react';
import type { Block } from '@/engine/pixels/block';
import { toImageData } from '../../painter/canvas/image-data';

/** Shows an RGBA8 block. */
export function BlockCanvas({ block, label, style }: { block: Block; label: string; style: CSSProperties }) {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => ref.current!.getContext('2d')!.putImageData(toImageData(block), 0, 0), [block]);
  return (
    <canvas
      ref={ref}
      className="checkered"
      role="img"
      aria-label={label}
      width={block.width}
      height={block.height}
      style={style}
    />
  );
}
