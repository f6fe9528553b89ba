import { type KeyboardEvent, type PointerEvent, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { clamp } from '@/engine/pixels/geometry';
import { ContextMenuArea } from '@/shell/menus/ContextMenuArea';
import { useShell } from '@/shell/shell-context';
import { followDrag, hasLeft } from '@/ui/drag';
import { ARROWS } from '../arrows';
import { Chip } from '../color/Chip';
import { DELETE_SWATCH, EDIT_SWATCH, MOVE_SWATCH, SWATCH_MENU, USE_SWATCH } from './palette-commands';
import type { PaletteLibrary } from './palette-library';

/** With more in a row the swatches would be too small to hit, so they wrap as they fit. */
const MOST_COLUMNS = 16;

export function SwatchGrid({ library }: { library: PaletteLibrary }) {
  const { commands } = useShell();
  const { current, selected } = useStore(library.store);
  const { swatches, columns = Infinity } = current;
  const grid = useRef<HTMLDivElement>(null);
  const [dropIndex, setDropIndex] = useState<number>();

  useEffect(() => {
    grid.current?.children[selected ?? -1]?.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  function indexOf(target: Element | null): number | undefined {
    const index = [...grid.current!.children].findIndex((cell) => cell.contains(target));
    return index < 0 ? undefined : index;
  }

  /** A finger's drag scrolls, which cancels this one. */
  function dragToMove(down: PointerEvent): void {
    if (down.button !== 0) return;
    const indexUnder = ({ clientX, clientY }: MouseEvent) =>
      indexOf(document.elementFromPoint(clientX, clientY));
    let isDragging = false;
    followDrag(down, {
      move(event) {
        isDragging ||= hasLeft(down, event);
        if (isDragging) setDropIndex(indexUnder(event));
      },
      end(event) {
        setDropIndex(undefined);
        const to = isDragging && event ? indexUnder(event) : undefined;
        if (to !== undefined) commands.run(MOVE_SWATCH, { index: to });
      },
    });
  }

  function handleKey(event: KeyboardEvent<HTMLElement>): void {
    const arrow = ARROWS[event.key];
    const rowLength = getComputedStyle(event.currentTarget).gridTemplateColumns.split(' ').length;
    const stepped = arrow && (selected === undefined ? 0 : selected + arrow.x + arrow.y * rowLength);
    const wanted = stepped ?? { Home: 0, End: Infinity, ' ': selected ?? 0 }[event.key];
    if (wanted !== undefined)
      commands.run(event.shiftKey ? MOVE_SWATCH : USE_SWATCH, {
        index: clamp(wanted, 0, swatches.length - 1),
      });
    else if (event.key === 'Enter') commands.run(EDIT_SWATCH);
    else if (event.key === 'Delete' || event.key === 'Backspace') commands.run(DELETE_SWATCH);
    else return;
    event.preventDefault();
  }

  return (
    <ContextMenuArea menuId={SWATCH_MENU}>
      <div
        ref={grid}
        className="swatch-grid"
        role="listbox"
        tabIndex={0}
        aria-label="Swatches"
        aria-activedescendant={swatches[selected ?? -1] && `swatch-${selected}`}
        style={
          columns <= MOST_COLUMNS ? { gridTemplateColumns: `repeat(${columns}, minmax(0, 48px))` } : undefined
        }
        onKeyDown={handleKey}
      >
        {swatches.map(({ color, name }, index) => (
          <div
            key={index}
            id={`swatch-${index}`}
            role="option"
            className={index === dropIndex ? 'drop-target' : undefined}
            aria-selected={index === selected}
            title={`${name} ${color}`.trim()}
            onPointerDown={(down) => {
              // The menu of a long press or a right click is about this swatch.
              library.select(index);
              dragToMove(down);
            }}
            onClick={() => commands.run(USE_SWATCH, { index })}
            onDoubleClick={() => commands.run(EDIT_SWATCH)}
          >
            <Chip color={color} />
          </div>
        ))}
      </div>
    </ContextMenuArea>
  );
}
