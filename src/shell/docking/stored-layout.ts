import type { IJsonModel, IJsonRowNode } from 'flexlayout-react';
import * as z from 'zod/mini';
import type { EditorTab } from '../editor-tab';
import { LAYOUT_SETTINGS, tabNode } from './default-layout';

const flag = z.optional(z.boolean());
const weight = z.optional(z.number().check(z.positive()));

const tabSet = z.object({
  type: z.literal('tabset'),
  id: z.optional(z.string()),
  weight,
  selected: z.optional(z.int()),
  enableTabStrip: flag,
  enableDrop: flag,
  enableDrag: flag,
  children: z.array(z.object({ id: z.string() })),
});

interface Row {
  type: 'row';
  weight?: number;
  children: (Row | z.infer<typeof tabSet>)[];
}

const row: z.ZodMiniType<Row> = z.lazy(() =>
  z.object({ type: z.literal('row'), weight, children: z.array(z.union([row, tabSet])) }),
);

/** `tabs` lists all that existed when it was stored, open or closed. */
const stored = z.object({ tabs: z.array(z.string()), layout: row });

export const storeLayout = (model: IJsonModel, tabs: Iterable<string>): unknown => ({
  tabs: [...tabs],
  layout: model.layout,
});

/**
 * A stored layout without the tabs that no longer exist, and with the ids of those that it knew.
 * Nothing if it is damaged, or older than one of the `required` tabs.
 */
export function restoreLayout(
  value: unknown,
  tabs: ReadonlyMap<string, EditorTab>,
  required: readonly EditorTab[],
): { model: IJsonModel; known: string[] } | undefined {
  const parsed = stored.safeParse(value).data;
  if (!parsed || !required.every((tab) => tab.startsClosed || parsed.tabs.includes(tab.id))) return undefined;

  const placed = new Set<string>();
  const rebuild = (node: Row): IJsonRowNode => ({
    ...node,
    children: node.children.map((child) => {
      if (child.type === 'row') return rebuild(child);
      const children = child.children.flatMap(({ id }) => {
        const tab = placed.has(id) ? undefined : tabs.get(id);
        placed.add(id);
        return tab ? [tabNode(tab)] : [];
      });
      return {
        ...child,
        children,
        selected: Math.max(0, Math.min(child.selected ?? 0, children.length - 1)),
      };
    }),
  });
  const layout = rebuild(parsed.layout);
  const hasCenter = required.every((tab) => tab.dock !== 'center' || placed.has(tab.id));
  return hasCenter ? { model: { global: LAYOUT_SETTINGS, layout }, known: parsed.tabs } : undefined;
}
