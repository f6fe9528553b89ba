import { Move } from 'lucide-react';
import type { CSSProperties, KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { type StoreApi, useStore } from 'zustand';
import { clamp, contains, distance, type Point, rectOf } from '@/engine/pixels/geometry';
import { until } from '@/shell/editor';
import { Icon } from '@/ui/Icon';
import { ARROWS } from '../../painter/arrows';
import type { Viewport } from '../../painter/view/viewport';
import type { Workspace } from '../../painter/workspace';
import { caretOf, type Draft, warningsOf } from './draft';
import { MOVE_TEXT } from './text-commands';
import { frameOf } from './text-frame';
import type { TextInput } from './text-input';

/** How far the caret and the hidden field keep from the edges of the view, in CSS pixels. */
const EDGE = 20;

function caretInView(viewport: Viewport, draft: Draft, index: number): [top: Point, bottom: Point] {
  const { x, y, height } = caretOf(draft, index);
  return [viewport.toView({ x, y }), viewport.toView({ x, y: y + height })];
}

const keptInView = ({ state: { size } }: Viewport, { x, y }: Point): Point => ({
  x: clamp(x, EDGE, size.width - EDGE),
  y: clamp(y, EDGE, size.height - EDGE),
});

interface MarksProps {
  workspace: Workspace;
  drafts: StoreApi<Draft | undefined>;
  input: TextInput;
}

function Marks({ workspace: { viewport, toolkit }, drafts, input }: MarksProps) {
  const draft = useStore(drafts);
  const { start, end, caret } = useStore(input.marked);
  const { scale } = useStore(viewport.store);
  if (!draft) return null;

  /** Moves the text along whichever of the document's axes is nearest to the arrow on the screen. */
  const nudge = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const [from, to] = [viewport.toDocument({ x: 0, y: 0 }), viewport.toDocument(arrow)];
    const step = (length: number): number => Math.round(length * scale) * (event.shiftKey ? 10 : 1);
    const { x, y } = draft.block.anchor;
    toolkit.commands.run(MOVE_TEXT, { x: x + step(to.x - from.x), y: y + step(to.y - from.y) });
  };

  const [top, bottom] = caretInView(viewport, draft, caret);
  const caretStyle: CSSProperties = {
    left: top.x,
    top: top.y,
    height: distance(top, bottom),
    rotate: `${Math.atan2(top.x - bottom.x, bottom.y - top.y)}rad`,
  };
  const grip = viewport.toView(frameOf(draft, 1 / scale));
  const warnings = warningsOf(draft);
  return (
    <>
      {/* The key starts the blinking again, so that a caret on the move stays lit. */}
      {start === end && <div key={caret} className="text-caret" style={caretStyle} />}
      <button
        type="button"
        className="text-grip"
        aria-label="Move the text with the arrow keys"
        style={{ left: grip.x, top: grip.y }}
        onKeyDown={nudge}
        onClick={() => input.element.focus()}
      >
        <Icon source={Move} size={14} />
      </button>
      {draft.next && <p className="text-note muted">Loading the font…</p>}
      <div role="status">
        {warnings.length > 0 && <p className="text-note warning">{warnings.join(' ')}</p>}
      </div>
    </>
  );
}

/** Shows the caret, the grip and any warning over the canvas, until `signal` aborts. */
export function showMarks(
  workspace: Workspace,
  drafts: StoreApi<Draft | undefined>,
  input: TextInput,
  signal: AbortSignal,
): void {
  const { canvas, session, viewport } = workspace;
  const host = Object.assign(document.createElement('div'), { className: 'text-marks' });
  const root = createRoot(host);
  // At once, so that the very next Tab finds the grip.
  flushSync(() => root.render(<Marks workspace={workspace} drafts={drafts} input={input} />));
  canvas.element.append(host);

  /** An input method opens its window right under the field. */
  function placeField(): void {
    const draft = drafts.getState()!;
    const ends = caretInView(viewport, draft, input.marked.getState().caret);
    const { x, y } = keptInView(viewport, ends[0].y > ends[1].y ? ends[0] : ends[1]);
    Object.assign(input.element.style, { left: `${x}px`, top: `${y}px` });
    input.element.dir = draft.block.direction;
  }

  /** Pans after a caret that is typed out of the view, as far as the canvas goes. */
  function revealCaret(): void {
    const draft = drafts.getState();
    if (!draft) return;
    const { x, y, height } = caretOf(draft, input.marked.getState().caret);
    const middle = { x, y: y + height / 2 };
    const at = viewport.toView(middle);
    if (!contains(rectOf(session.document), middle) || contains(rectOf(viewport.state.size), at)) return;
    const to = keptInView(viewport, at);
    viewport.panBy(to.x - at.x, to.y - at.y);
  }

  for (const name of ['keydown', 'input'])
    input.element.addEventListener(name, () => requestAnimationFrame(revealCaret), { signal });
  placeField();
  until(
    signal,
    ...[drafts, input.marked, viewport.store].map((store) => store.subscribe(placeField)),
    input.marked.subscribe(() => canvas.repaint()),
    () => host.remove(),
    // The edit may end while React is rendering, as it does when the editor changes.
    () => queueMicrotask(() => root.unmount()),
  );
}
