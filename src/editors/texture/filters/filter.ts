import type { ComponentType } from 'react';
import * as z from 'zod/mini';
import type * as operations from '@/engine/paint/filters';
import type { Making, Workbench } from '@/engine/paint/raster/workbench';
import type { Rect } from '@/engine/pixels/geometry';
import type { TiledImage } from '@/engine/pixels/tiled-image';
import type { Command } from '@/shell/commands/command';
import type { Colors } from '../../painter/color/colors';

export interface ControlProps<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

/** One of a filter's settings: its default, its valid values and its control. */
export interface Setting<Value> {
  readonly value: Value;
  readonly schema: z.ZodMiniType<Value>;
  readonly Control: ComponentType<ControlProps<Value>>;
}

export interface FilterInput {
  /** The engine's filters. They are handed in, so that their code loads only when one is first run. */
  readonly make: typeof operations;
  readonly bench: Workbench;
  readonly image: TiledImage;
  /** The image is empty outside it, and only there does the result count. */
  readonly area: Rect;
  /** Lengths are to be multiplied by this, which is below 1 for a preview in a zoomed-out view. */
  readonly scale: number;
  readonly colors: Colors;
}

export type Values = Readonly<Record<string, unknown>>;

export interface FilterDefinition<Own extends Values> {
  readonly id: string;
  readonly label: string;
  readonly keys?: readonly string[];
  readonly settings: { readonly [Name in keyof Own]: Setting<Own[Name]> };
  readonly showsHistogram?: boolean;
  /** How far, in pixels, it looks around a pixel. */
  reach?(values: Own): number;
  apply(input: FilterInput, values: Own): Making;
}

export interface Filter extends FilterDefinition<Values> {
  /** Settings that its arguments leave out have their defaults. */
  readonly command: Command<Values | undefined>;
  readonly defaults: Values;
}

export function defineFilter<Own extends Values>(definition: FilterDefinition<Own>): Filter {
  const { id, label, keys, settings } = definition as unknown as FilterDefinition<Values>;
  const each = <Part>(pick: (setting: Setting<unknown>) => Part): Record<string, Part> =>
    Object.fromEntries(Object.entries(settings).map(([name, setting]) => [name, pick(setting)]));
  const asks = Object.keys(settings).length > 0;
  const args = z.partial(z.strictObject(each(({ schema }) => schema)));
  return {
    ...(definition as unknown as FilterDefinition<Values>),
    command: {
      id: `filter.${id}`,
      label: asks ? `${label}…` : label,
      category: 'Filter',
      keys,
      args: asks ? args : z.optional(args),
    },
    defaults: each(({ value }) => value),
  };
}
