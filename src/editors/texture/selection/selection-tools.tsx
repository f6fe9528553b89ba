import * as z from 'zod/mini';
import { type StoreApi, useStore } from 'zustand';
import { SELECTION_MODES, type SelectionMode } from '@/engine/paint/selection';
import { boundsOf, type Point, type Rect } from '@/engine/pixels/geometry';
import { CommandButton } from '@/shell/commands/CommandButton';
import type { Command } from '@/shell/commands/command';
import { type Feature, until } from '@/shell/editor';
import { type PreferenceStore, rememberedStore } from '@/shell/preferences';
import { Select } from '@/ui/fields';
import { rounded } from '../../painter/tools/handles/vectors';
import type { Tool, ToolPointer } from '../../painter/tools/tool';
import { SELECT_SECTION, toolFeature } from '../../painter/tools/tool-feature';
import type { Workspace } from '../../painter/workspace';
import { ellipseIn, outlineGesture, polygon } from '../editing/outline-gesture';
import { PLAIN_SAMPLING, sampleFields, type SampleSettings } from '../editing/sample-settings';
import { SampleOptions } from '../editing/SampleOptions';
import { CornerLasso } from './corner-lasso';
import * as command from './selection-commands';

interface SelectionSettings extends SampleSettings {
  readonly mode: SelectionMode;
  readonly marquee: 'rectangle' | 'ellipse';
  readonly lasso: 'freehand' | 'polygon';
}

export const createSelectionSettings = (preferences: PreferenceStore): StoreApi<SelectionSettings> =>
  rememberedStore<SelectionSettings>(
    preferences,
    'selection',
    {
      ...sampleFields,
      mode: z.enum(SELECTION_MODES),
      marquee: z.enum(['rectangle', 'ellipse']),
      lasso: z.enum(['freehand', 'polygon']),
    },
    { ...PLAIN_SAMPLING, sample: 'all', mode: 'replace', marquee: 'rectangle', lasso: 'freehand' },
  );

const choicesOf = <T extends string>(...values: T[]) =>
  values.map((value) => ({ value, label: value[0]!.toUpperCase() + value.slice(1) }));
const MODIFIERS = 'Shift: add · Alt: subtract · Both: intersect';

/** Shift makes a square, unless it was down from the start, when it means adding. */
function boxOf(path: readonly ToolPointer[]): Rect {
  const [first, last] = [path[0]!, path.at(-1)!];
  const [from, to] = [rounded(first), rounded(last)];
  const side = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const corner: Point =
    last.shiftKey && !first.shiftKey
      ? { x: from.x + Math.sign(to.x - from.x) * side, y: from.y + Math.sign(to.y - from.y) * side }
      : to;
  const box = boundsOf([from, corner]);
  return { ...box, width: Math.max(1, box.width), height: Math.max(1, box.height) };
}

export function selectionTools(workspace: Workspace, settings: StoreApi<SelectionSettings>): Feature[] {
  const { commands } = workspace.toolkit;
  const modeFor = ({ shiftKey, altKey }: ToolPointer): SelectionMode =>
    shiftKey && altKey ? 'intersect' : shiftKey ? 'add' : altKey ? 'subtract' : settings.getState().mode;
  const deselectOnClick = (mode: SelectionMode): void =>
    void (mode === 'replace' && commands.run(command.SELECT_NONE));
  const selectPolygon = (points: readonly Point[], mode: SelectionMode): void =>
    points.length < 3
      ? deselectOnClick(mode)
      : commands.run(command.SELECT_POLYGON, { points: points.map(({ x, y }) => ({ x, y })), mode });
  const corners = new CornerLasso(workspace, selectPolygon);

  function Options({ id }: { id: string }) {
    const current = useStore(settings);
    const change = (changes: Partial<SelectionSettings>): void => settings.setState(changes);
    return (
      <>
        {id === 'marquee' && (
          <Select
            aria-label="Shape"
            value={current.marquee}
            choices={choicesOf('rectangle', 'ellipse')}
            onChange={(marquee) => change({ marquee })}
          />
        )}
        {id === 'lasso' && (
          <Select
            aria-label="Kind of lasso"
            value={current.lasso}
            choices={choicesOf('freehand', 'polygon')}
            onChange={(lasso) => change({ lasso })}
          />
        )}
        <Select
          aria-label="Mode"
          value={current.mode}
          choices={choicesOf(...SELECTION_MODES)}
          onChange={(mode) => change({ mode })}
        />
        {id === 'wand' && <SampleOptions settings={current} onChange={change} />}
        <CommandButton command={command.INVERT} text="Invert" />
        <CommandButton command={command.SELECT_NONE} text="None" />
      </>
    );
  }

  const tool = (
    toolCommand: Command<void>,
    id: string,
    details: Pick<Tool, 'hint' | 'begin' | 'hover'>,
  ): Feature =>
    toolFeature(workspace, {
      command: toolCommand,
      section: SELECT_SECTION,
      tool: { id, cursor: 'crosshair', keepsAlt: true, Options: () => <Options id={id} />, ...details },
    });

  return [
    tool(command.MARQUEE, 'marquee', {
      hint: () => `Drag to select, and click to select none · ${MODIFIERS}`,
      begin(first) {
        const isEllipse = settings.getState().marquee === 'ellipse';
        const outlineOf = (path: readonly ToolPointer[]) =>
          isEllipse ? ellipseIn(boxOf(path)) : { kind: 'rect' as const, ...boxOf(path) };
        return outlineGesture(workspace, first, outlineOf, (path) =>
          path.length > 0
            ? commands.run(isEllipse ? command.SELECT_ELLIPSE : command.SELECT_RECT, {
                ...boxOf(path),
                mode: modeFor(first),
              })
            : deselectOnClick(modeFor(first)),
        );
      },
    }),
    tool(command.LASSO, 'lasso', {
      hint: () =>
        settings.getState().lasso === 'polygon'
          ? `Click each corner · Enter or a click on the first closes · ${MODIFIERS}`
          : `Draw around what to select · ${MODIFIERS}`,
      hover: (pointer) => corners.hover(pointer),
      begin(first) {
        if (settings.getState().lasso === 'polygon') return corners.press(first, modeFor(first));
        return outlineGesture(workspace, first, polygon, (path) => selectPolygon(path, modeFor(first)));
      },
    }),
    tool(command.WAND, 'wand', {
      hint: () => `Click to select an area of one color · ${MODIFIERS}`,
      begin(first) {
        const { tolerance, sample, contiguous, gap, grow } = settings.getState();
        const args = {
          x: first.x,
          y: first.y,
          mode: modeFor(first),
          tolerance,
          sample,
          contiguous,
          gap,
          grow,
        };
        return {
          move: () => undefined,
          complete: () => commands.run(command.SELECT_REGION, args),
          cancel: () => undefined,
        };
      },
    }),
    {
      start: (signal) =>
        until(
          signal,
          () => corners.cancel(),
          settings.subscribe(() => corners.cancel()),
        ),
    },
  ];
}
