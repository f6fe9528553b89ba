import { type CSSProperties, type ReactNode, useEffect, useRef, useState } from 'react';
import { followDrag } from './drag';
import './split.css';

const LEAST_SHARE = 0.15;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -0.05,
  ArrowUp: -0.05,
  ArrowRight: 0.05,
  ArrowDown: 0.05,
};

interface SplitProps {
  /** Names the bar between the panes. */
  label: string;
  /** Of the first pane. */
  initialShare: number;
  children: [ReactNode, ReactNode];
}

/** Two panes with a bar to drag between them. They stand side by side, or one over the other where it is narrow. */
export function Split({ label, initialShare, children: [first, second] }: SplitProps) {
  const frame = useRef<HTMLDivElement>(null);
  const [share, setShare] = useState(initialShare);
  const [isStacked, setIsStacked] = useState(false);
  const resize = (wanted: number): void => setShare(Math.min(1 - LEAST_SHARE, Math.max(LEAST_SHARE, wanted)));

  useEffect(() => {
    const element = frame.current!;
    const observer = new ResizeObserver(() => setIsStacked(element.clientHeight > element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  function follow({ clientX, clientY }: PointerEvent): void {
    const { x, y, width, height } = frame.current!.getBoundingClientRect();
    resize(isStacked ? (clientY - y) / height : (clientX - x) / width);
  }

  return (
    <div
      ref={frame}
      className={`split ${isStacked ? 'stacked' : ''}`}
      style={{ '--share': `${100 * share}%` } as CSSProperties}
    >
      {first}
      <div
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-orientation={isStacked ? 'horizontal' : 'vertical'}
        aria-valuenow={Math.round(100 * share)}
        onPointerDown={(down) => followDrag(down, { move: follow })}
        onKeyDown={(event) => {
          const step = KEY_STEPS[event.key];
          if (!step) return;
          event.preventDefault();
          resize(share + step);
        }}
      />
      {second}
    </div>
  );
}
