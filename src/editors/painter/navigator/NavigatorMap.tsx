import { type CSSProperties, type KeyboardEvent, type PointerEvent, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { contains, cornersOf, type Point, rectOf } from '@/engine/pixels/geometry';
import { followDrag } from '@/ui/drag';
import { ARROWS } from '../arrows';
import { minus, plus } from '../tools/handles/vectors';
import { useSession } from '../use-session';
import { CENTER_ON } from '../view/view-feature';
import type { Workspace } from '../workspace';
import { showOverview } from './overview';

/** An arrow key moves the view by this share of its size. */
const KEY_STEP = 0.1;
/** The mark in the frame's corner, as a share of the view's shorter side. */
const MARK_SIZE = 0.15;

/** The whole picture, with a frame around what the canvas shows. Dragging moves that frame. */
export function NavigatorMap({ workspace }: { workspace: Workspace }) {
  const { session, toolkit, viewport } = workspace;
  const width = useSession(session, ({ document }) => document.width);
  const height = useSession(session, ({ document }) => document.height);
  const { center, scale, size } = useStore(viewport.store);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => showOverview(workspace, canvas.current!), [workspace]);

  const centerOn = ({ x, y }: Point): void => toolkit.commands.run(CENTER_ON, { x, y });

  function startDrag(down: PointerEvent): void {
    if (down.button !== 0) return;
    const box = canvas.current!.getBoundingClientRect();
    const inDocument = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => ({
      x: ((clientX - box.x) / box.width) * width,
      y: ((clientY - box.y) / box.height) * height,
    });
    const isOnFrame = contains(rectOf(size), viewport.toView(inDocument(down)));
    const grip = isOnFrame ? minus(center, inDocument(down)) : { x: 0, y: 0 };
    if (!isOnFrame) centerOn(inDocument(down));
    followDrag(down, {
      move: (event) => centerOn(plus(inDocument(event), grip)),
      end: (event) => event ?? centerOn(center),
    });
  }

  function handleKey(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = (KEY_STEP * Math.min(size.width, size.height)) / scale;
    centerOn({ x: center.x + arrow.x * step, y: center.y + arrow.y * step });
  }

  const outline = (corners: readonly Point[]): string =>
    corners
      .map((corner) => viewport.toDocument(corner))
      .map(({ x, y }) => `${x},${y}`)
      .join(' ');
  const frame = outline(cornersOf(rectOf(size)));
  const mark = MARK_SIZE * Math.min(size.width, size.height);
  return (
    <div
      className="navigator-map"
      role="application"
      tabIndex={0}
      aria-label="Whole picture"
      aria-description="Drag or use the arrow keys to move the view"
      onPointerDown={startDrag}
      onKeyDown={handleKey}
    >
      <div className="checkered" style={{ '--ratio': width / height } as CSSProperties}>
        <canvas ref={canvas} width={0} height={0} />
        <svg viewBox={`0 0 ${width} ${height}`} preserveAspectRatio="none" aria-hidden>
          <polygon className="view-rim" points={frame} />
          <polygon className="view-frame" points={frame} />
          <polygon
            className="view-corner"
            points={outline([
              { x: 0, y: 0 },
              { x: mark, y: 0 },
              { x: 0, y: mark },
            ])}
          />
        </svg>
      </div>
    </div>
  );
}
