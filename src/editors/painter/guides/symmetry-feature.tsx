import { Columns2 } from 'lucide-react';
import * as z from 'zod/mini';
import { useStore } from 'zustand';
import { fraction } from '@/shell/commands/arguments';
import { commandsOf } from '@/shell/commands/command';
import { type Feature, until } from '@/shell/editor';
import { IconButton } from '@/ui/Button';
import { Dialog } from '@/ui/Dialog';
import { Select } from '@/ui/fields';
import { Popover } from '@/ui/Popover';
import { PercentSlider, Slider } from '@/ui/Slider';
import { BRUSH_MENU } from '../brush/brush-commands';
import type { Overlay } from '../canvas/screen';
import { OPTIONS_BAR } from '../menu-ids';
import { given } from '../tools/given';
import type { Workspace } from '../workspace';
import {
  isRadial,
  NO_SYMMETRY,
  SYMMETRY_KINDS,
  symmetryOf,
  type SymmetrySettings,
} from './symmetry-settings';

const SEGMENTS = { least: 2, most: 32 };
const KINDS = Object.keys(SYMMETRY_KINDS) as SymmetrySettings['kind'][];

const SET_SYMMETRY = commandsOf('Brush')('brush.setSymmetry', 'Symmetry…', {
  icon: Columns2,
  args: z.partial(
    z.strictObject({
      kind: z.enum(KINDS),
      segments: z.int().check(z.gte(SEGMENTS.least), z.lte(SEGMENTS.most)),
      x: fraction,
      y: fraction,
    }),
  ),
});

function SymmetryForm({ workspace: { symmetry, toolkit } }: { workspace: Workspace }) {
  const settings = useStore(symmetry);
  const { kind, segments, x, y } = settings;
  const change = (changes: Partial<SymmetrySettings>): void => toolkit.commands.run(SET_SYMMETRY, changes);
  return (
    <>
      <Select
        aria-label="Kind of symmetry"
        value={kind}
        choices={KINDS.map((value) => ({ value, label: SYMMETRY_KINDS[value] }))}
        onChange={(chosen) => change({ kind: chosen })}
      />
      {isRadial(settings) && (
        <Slider
          label="Segments"
          min={SEGMENTS.least}
          max={SEGMENTS.most}
          value={segments}
          onChange={(count) => change({ segments: Math.round(count) })}
        />
      )}
      {kind !== 'none' && kind !== 'topBottom' && (
        <PercentSlider label="Center from the left" value={x} onChange={(share) => change({ x: share })} />
      )}
      {kind !== 'none' && kind !== 'leftRight' && (
        <PercentSlider label="Center from the top" value={y} onChange={(share) => change({ y: share })} />
      )}
    </>
  );
}

function SymmetryButton({ workspace }: { workspace: Workspace }) {
  const isOn = useStore(workspace.symmetry, ({ kind }) => kind !== 'none');
  return (
    <Popover label="Symmetry" trigger={<IconButton icon={Columns2} label="Symmetry" aria-pressed={isOn} />}>
      <SymmetryForm workspace={workspace} />
    </Popover>
  );
}

const axesOverlay =
  ({ session, symmetry }: Workspace): Overlay =>
  (context, pixel) => {
    const { width, height } = session.document;
    const found = symmetryOf(symmetry.getState(), session.document);
    if (!found) return;
    const { center, turns, mirrorAngle } = found;
    const rays = mirrorAngle === undefined ? turns : 2 * turns;
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    context.beginPath();
    for (let ray = 0; ray < rays; ray++) {
      const angle = (2 * Math.PI * ray) / rays - (mirrorAngle ?? Math.PI / 2);
      context.moveTo(center.x, center.y);
      context.lineTo(
        center.x + (width + height) * Math.cos(angle),
        center.y + (width + height) * Math.sin(angle),
      );
    }
    Object.assign(context, { strokeStyle: 'rgb(59 140 255 / 70%)', lineWidth: pixel });
    context.stroke();
  };

export function symmetryFeature(workspace: Workspace): Feature {
  const { canvas, session, symmetry, toolkit } = workspace;
  return {
    start: (signal) =>
      until(
        signal,
        canvas.addOverlay(axesOverlay(workspace)),
        symmetry.subscribe(() => canvas.repaint()),
        session.subscribe(
          (state, previous) => state.opened !== previous.opened && symmetry.setState(NO_SYMMETRY),
        ),
      ),
    bindShortcuts(scope) {
      scope.bind(SET_SYMMETRY, {
        run: (changes) => symmetry.setState(given(changes)),
        ask: () =>
          toolkit.dialogs.show((close) => (
            <Dialog title="Symmetry" width={320} onClose={close}>
              <div className="column">
                <SymmetryForm workspace={workspace} />
              </div>
            </Dialog>
          )),
      });
    },
    extendMenu(menus) {
      menus.addCommands(BRUSH_MENU, 'guides', [SET_SYMMETRY]);
      menus
        .get(OPTIONS_BAR)
        .addSection('guides')
        .addEntry({ id: 'symmetry', Component: () => <SymmetryButton workspace={workspace} /> });
    },
  };
}
