import type { Workspace } from '@/editors/painter/workspace';
import { defineFilter } from '@/editors/texture/filters/filter';
import { FILTER_MENU, filterAction } from '@/editors/texture/filters/filter-feature';
import { numberSetting } from '@/editors/texture/filters/settings';
import { checkRange } from '@/engine/document/limits';
import type { Menus } from '@/shell/menus/menus';
import { addCommand } from './commands-api';
import type { Holdings } from './holdings';
import { requireFields } from './require-fields';
import type { Ithaca } from './types';

const MOST_MARGIN = 256;

export const filtersApi = (workspace: Workspace, menus: Menus, holdings: Holdings): Ithaca['filters'] => ({
  add(definition) {
    requireFields('A filter', definition, { id: 'string', label: 'string', apply: 'function' });
    const { id, label, margin = 0, settings = {} } = definition;
    checkRange('The margin of a filter', margin, 0, MOST_MARGIN, ' px');
    const sliders = Object.entries(settings).map(([name, setting]) => {
      requireFields(`The setting "${name}"`, setting, {
        label: 'string',
        value: 'number',
        min: 'number',
        max: 'number',
      });
      return [
        name,
        numberSetting(setting.label, setting.value, setting.min, setting.max, { unit: setting.unit ?? '' }),
      ] as const;
    });
    const filter = defineFilter<Record<string, number>>({
      id,
      label,
      settings: Object.fromEntries(sliders),
      reach: () => margin,
      apply: ({ make, bench, image, area, scale }, values) =>
        make.throughFunction(bench, image, area, Math.ceil(margin), (pixels) =>
          definition.apply({ ...pixels, scale }, values),
        ),
    });
    return holdings.keep((undo) => {
      undo(addCommand(workspace.toolkit, holdings, filter.command, filterAction(workspace, filter)));
      menus.withOwner(filter, () => menus.addCommands(FILTER_MENU, 'extensions', [filter.command]));
      undo(() => menus.unregisterOwner(filter));
    });
  },
});
