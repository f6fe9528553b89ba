import { checkRange } from '@/engine/document/limits';
import { parseColor, toHex } from '@/engine/pixels/color';
import { MOST_SWATCHES, type Swatch } from '@/io/formats/palettes/palette';
import type { CommandScope } from '@/shell/commands/scope';
import { askFor } from '@/shell/overlays/ask';
import { parseTypedColor } from '../color/colors';
import type { Workspace } from '../workspace';
import {
  ADD_SWATCH,
  DELETE_SWATCH,
  EDIT_SWATCH,
  MOVE_SWATCH,
  REPLACE_SWATCH,
  USE_AS_SECONDARY,
  USE_SWATCH,
} from './palette-commands';

export function bindSwatchActions(scope: CommandScope, { colors, palettes, toolkit }: Workspace): void {
  const swatches = (): readonly Swatch[] => palettes.state.current.swatches;
  const selected = (): number => palettes.state.selected ?? -1;
  const swatch = (): Swatch => swatches()[selected()]!;
  const whyDisabled = () =>
    swatches()[selected()] ? undefined : 'Select a swatch in the Palette tab first.';
  const primary = (): string => toHex(colors.getState().primary);
  const checkIndex = (index: number): void => checkRange('The swatch', index + 1, 1, swatches().length);
  const replace = (changes: Partial<Swatch>): void =>
    palettes.edit(({ swatches }) => ({
      swatches: swatches.toSpliced(selected(), 1, { ...swatch(), ...changes }),
    }));

  scope.bind(ADD_SWATCH, () => {
    checkRange('The number of swatches', swatches().length + 1, 0, MOST_SWATCHES);
    palettes.edit(({ swatches }) => ({ swatches: [...swatches, { color: primary(), name: '' }] }));
    palettes.select(swatches().length - 1);
  });
  scope.bind(USE_SWATCH, ({ index }) => {
    checkIndex(index);
    palettes.select(index);
    colors.setState({ primary: parseColor(swatch().color) });
  });
  scope.bind(USE_AS_SECONDARY, {
    whyDisabled,
    run: () => colors.setState({ secondary: parseColor(swatch().color) }),
  });
  scope.bind(REPLACE_SWATCH, { whyDisabled, run: () => replace({ color: primary() }) });
  scope.bind(EDIT_SWATCH, {
    whyDisabled,
    run: ({ name = swatch().name, color = swatch().color }) =>
      replace({ name: name.trim(), color: toHex(parseTypedColor(color)) }),
    ask: () =>
      askFor(
        toolkit,
        EDIT_SWATCH,
        { name: { label: 'Name', value: swatch().name }, color: { label: 'Color', value: swatch().color } },
        (answers) => answers,
      ),
  });
  scope.bind(MOVE_SWATCH, {
    whyDisabled,
    run({ index }) {
      checkIndex(index);
      if (index === selected()) return;
      palettes.edit(
        ({ swatches }) => ({ swatches: swatches.toSpliced(selected(), 1).toSpliced(index, 0, swatch()) }),
        index,
      );
    },
    ask: () =>
      askFor(toolkit, MOVE_SWATCH, { place: { label: 'Position', value: selected() + 1 } }, ({ place }) => ({
        index: place - 1,
      })),
  });
  scope.bind(DELETE_SWATCH, {
    whyDisabled,
    run: () =>
      palettes.edit(
        ({ swatches }) => ({ swatches: swatches.toSpliced(selected(), 1) }),
        Math.min(selected(), swatches().length - 2),
      ),
  });
}
