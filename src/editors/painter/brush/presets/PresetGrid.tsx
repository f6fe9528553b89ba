import { type KeyboardEvent, memo, useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import type { Brush } from '@/engine/paint/brush';
import { BLACK } from '@/engine/pixels/color';
import type { Workspace } from '../../workspace';
import { USE_PRESET } from '../brush-commands';
import { sampleStroke, showImage } from '../sample-stroke';
import { useBrush } from '../use-brush';

/** In CSS pixels. Previews have twice as many, since brushes are made for pictures that are seen smaller. */
const PREVIEW = { width: 120, height: 28 };

const previews = new WeakMap<Brush, Promise<string>>();

/** A mask, so that the sample takes the theme's color. Many small canvases would slow down every frame. */
function previewOf({ engine, idleQueue }: Workspace, brush: Brush): Promise<string> {
  const canvas = { width: 2 * PREVIEW.width, height: 2 * PREVIEW.height };
  const make = (resolve: (address: string) => void): void => {
    const element = document.createElement('canvas');
    showImage(engine, sampleStroke(engine, { brush, color: BLACK, canvas }), canvas, element);
    element.toBlob((blob) => blob && resolve(`url(${URL.createObjectURL(blob)})`));
  };
  if (!previews.has(brush)) previews.set(brush, new Promise((resolve) => idleQueue.add(() => make(resolve))));
  return previews.get(brush)!;
}

const Preview = memo(function Preview({ workspace, brush }: { workspace: Workspace; brush: Brush }) {
  const ref = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    const element = ref.current!;
    const observer = new IntersectionObserver(([entry]) => {
      if (entry?.isIntersecting)
        void previewOf(workspace, brush).then((mask) => element.style.setProperty('--sample', mask));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [workspace, brush]);
  return <span ref={ref} className="preset-preview" />;
});

/** The grid is one stop for the Tab key, and the arrows move within it. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const columns = getComputedStyle(event.currentTarget).gridTemplateColumns.split(' ').length;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (!step) return;
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  buttons[buttons.indexOf(event.target as HTMLButtonElement) + step]?.focus();
  event.preventDefault();
}

export function PresetGrid({ workspace, onChosen }: { workspace: Workspace; onChosen?: () => void }) {
  const { presets, toolkit } = workspace;
  useStore(presets.store);
  const { preset } = useBrush(workspace);
  const grid = useRef<HTMLDivElement>(null);
  useEffect(
    () => void grid.current?.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest' }),
    [preset],
  );
  const tabStop = (presets.find(preset) ?? presets.all[0])?.id;
  return (
    <div ref={grid} className="preset-grid" role="group" aria-label="Presets" onKeyDown={moveFocus}>
      {presets.all.map(({ id, name, brush }) => (
        <button
          key={id}
          type="button"
          className="preset"
          title={name}
          tabIndex={id === tabStop ? 0 : -1}
          aria-pressed={id === preset}
          onContextMenu={() => toolkit.commands.run(USE_PRESET, { preset: id })}
          onClick={({ detail, currentTarget }) => {
            toolkit.commands.run(USE_PRESET, { preset: id });
            // After a click the arrow keys are meant for frames and layers again.
            if (detail > 0) currentTarget.blur();
            onChosen?.();
          }}
        >
          <Preview workspace={workspace} brush={brush} />
          <span className="truncated">{name}</span>
        </button>
      ))}
    </div>
  );
}
