import { type ComponentProps, type ReactNode, useLayoutEffect, useRef, useState } from 'react';

interface VirtualListProps extends Omit<ComponentProps<'div'>, 'children'> {
  label: string;
  count: number;
  rowHeight: number;
  /** The row that is kept in view. */
  currentIndex: number;
  keyOf: (index: number) => string | number;
  renderRow: (index: number) => ReactNode;
}

const ROWS_BEYOND_VIEW = 4;

/** A scrolling list of equal rows, of which only those in view exist. */
export function VirtualList({
  label,
  count,
  rowHeight,
  currentIndex,
  keyOf,
  renderRow,
  ref,
  ...rest
}: VirtualListProps) {
  const scroller = useRef<HTMLDivElement>(null);
  const [topRow, setTopRow] = useState(0);
  const [height, setHeight] = useState(0);

  useLayoutEffect(() => {
    const element = scroller.current!;
    const observer = new ResizeObserver(() => setHeight(element.offsetHeight));
    observer.observe(element);
    setHeight(element.offsetHeight);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    const element = scroller.current!;
    const top = currentIndex * rowHeight;
    if (height === 0) return;
    element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + rowHeight - height));
    setTopRow(Math.floor(element.scrollTop / rowHeight));
  }, [currentIndex, height, rowHeight]);

  const first = Math.max(0, topRow - ROWS_BEYOND_VIEW);
  const end = Math.min(count, topRow + Math.ceil(height / rowHeight) + ROWS_BEYOND_VIEW);
  return (
    <div
      ref={scroller}
      className="virtual-list"
      onScroll={(event) => setTopRow(Math.floor(event.currentTarget.scrollTop / rowHeight))}
    >
      <div ref={ref} role="list" aria-label={label} {...rest} style={{ height: count * rowHeight }}>
        {Array.from({ length: Math.max(0, end - first) }, (_, row) => first + row).map((index) => (
          <div key={keyOf(index)} role="listitem" style={{ top: index * rowHeight, height: rowHeight }}>
            {renderRow(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
