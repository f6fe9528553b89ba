import { useVirtualizer } from '@tanstack/react-virtual';
import { type ComponentProps, type ReactNode, useEffect, useRef } from 'react';

interface VirtualListProps extends Omit<ComponentProps<'div'>, 'children'> {
  label: string;
  count: number;
  rowHeight: number;
  /** The row that is kept in view. */
  currentIndex: number;
  keyOf: (index: number) => string | number;
  renderRow: (index: number) => ReactNode;
}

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
  const rows = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 4,
  });
  useEffect(() => rows.scrollToIndex(currentIndex), [rows, currentIndex]);
  return (
    <div ref={scroller} className="virtual-list">
      <div ref={ref} role="list" aria-label={label} {...rest} style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start }) => (
          <div key={keyOf(index)} role="listitem" style={{ top: start, height: rowHeight }}>
            {renderRow(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
