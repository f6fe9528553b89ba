import { Maximize2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ALPHA_MODES, type AlphaMode, hasOwnEdge, isWet } from '@/engine/paint/brush';
import { PAPER_NAMES } from '@/engine/paint/tips/paper';
import { TIP_NAMES } from '@/engine/paint/tips/tip';
import { CommandButton } from '@/shell/commands/CommandButton';
import { Dialog } from '@/ui/Dialog';
import { Checkbox, type Choice, Field, Select } from '@/ui/fields';
import { BlendPicker } from '../../blend/BlendPicker';
import type { Workspace } from '../../workspace';
import { MAKE_TIP, RESET_BRUSH, SAVE_PRESET, SET_BRUSH } from '../brush-commands';
import { asUsedBy } from '../brush-settings';
import { useBrush } from '../use-brush';
import { Drivers } from './Drivers';
import { type NumberName, NumberSetting } from './NumberSetting';
import { ScratchPad } from './ScratchPad';

const ALPHA_LABELS: Record<AlphaMode, string> = {
  normal: 'Normal',
  erase: 'Erase',
  keep: "Keep the layer's",
  source: "Take the brush's",
  add: 'Add',
  subtract: 'Subtract',
  multiply: 'Multiply',
  min: 'Minimum',
  max: 'Maximum',
};

const choicesOf = <T extends string>(values: readonly T[]): Choice<T>[] =>
  values.map((value) => ({ value, label: value[0]!.toUpperCase() + value.slice(1).replace('-', ' ') }));

const STABILIZERS = [
  { value: 'smooth', label: 'Smoothing' },
  { value: 'string', label: 'Pulled string' },
] as const;

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="brush-part" role="group" aria-label={title}>
      <strong>{title}</strong>
      {children}
    </div>
  );
}

/** Shows only the settings that have an effect on this brush in this tool. */
function Parts({ workspace }: { workspace: Workspace }) {
  const brush = useBrush(workspace);
  const { change, tool } = brush;
  const used = asUsedBy(tool, brush.settings);
  const { tip } = used;
  const hasColor = used.alphaMode !== 'erase' && used.pickup < 1;
  const numbers = (...names: NumberName[]) =>
    names.map((name) => <NumberSetting key={name} brush={brush} name={name} />);
  const ownTip =
    typeof tip === 'string'
      ? []
      : [{ value: 'own' as const, label: `Picture, ${tip.width} × ${tip.height}` }];
  const alphaModes = ALPHA_MODES.filter(
    (mode) => !isWet(used) || ['normal', 'erase', 'keep', used.alphaMode].includes(mode),
  );
  return (
    <div className="brush-parts">
      <Part title="Tip">
        <div className="row">
          <Select
            className="grow"
            aria-label="Tip"
            value={typeof tip === 'string' ? tip : 'own'}
            choices={[...choicesOf(TIP_NAMES), ...ownTip]}
            onChange={(chosen) => chosen !== 'own' && change({ tip: chosen })}
          />
          <CommandButton command={MAKE_TIP} />
        </div>
        {numbers('size')}
        {!hasOwnEdge(used) && numbers('hardness')}
        {numbers('roundness', 'angle', 'spacing')}
        <Checkbox
          label="Whole pixels only"
          checked={used.aliased}
          onChange={(aliased) => change({ aliased })}
        />
      </Part>
      <Part title="Paint">
        {numbers('opacity', 'flow', 'rate')}
        {!isWet(used) && (
          <Checkbox
            label="Build up within a stroke"
            checked={used.buildsUp}
            onChange={(buildsUp) => change({ buildsUp })}
          />
        )}
        {hasColor && !isWet(used) && (
          <Field label="Blend mode">
            <BlendPicker label="Blend mode" value={used.blend} onChange={(blend) => change({ blend })} />
          </Field>
        )}
        {tool === 'brush' && (
          <Field label="Alpha">
            <Select
              value={used.alphaMode}
              choices={alphaModes.map((value) => ({ value, label: ALPHA_LABELS[value] }))}
              onChange={(alphaMode) => change({ alphaMode })}
            />
          </Field>
        )}
      </Part>
      <Part title="Line">
        <Select
          aria-label="Kind of stabilizer"
          value={used.stabilizerMode}
          choices={STABILIZERS}
          onChange={(stabilizerMode) => change({ stabilizerMode })}
        />
        {numbers('stabilizer', 'taperIn', 'taperOut')}
      </Part>
      <Part title="Scatter and jitter">
        {numbers('scatter', 'count', 'dabSize', 'sizeJitter', 'angleJitter')}
        {hasColor && numbers('hueJitter', 'lightnessJitter')}
      </Part>
      {!isWet(used) && (
        <Part title="Paper">
          {numbers('grain')}
          {used.grain > 0 && (
            <Select
              aria-label="Paper"
              value={used.paper}
              choices={choicesOf(PAPER_NAMES)}
              onChange={(paper) => change({ paper })}
            />
          )}
          {used.grain > 0 && numbers('grainScale')}
          {numbers('wetEdge')}
        </Part>
      )}
      {used.alphaMode !== 'erase' && (
        <Part title="Smudge">
          {tool === 'brush' && numbers('pickup')}
          {isWet(used) && numbers('smudgeLength', 'blur')}
        </Part>
      )}
      <Part title="Dynamics">
        <Drivers drivers={used.drivers} onChange={(drivers) => change({ drivers })} />
      </Part>
    </div>
  );
}

export function BrushSettingsTab({ workspace }: { workspace: Workspace }) {
  return (
    <div className="brush-settings">
      <ScratchPad workspace={workspace}>
        <CommandButton command={RESET_BRUSH} />
        <CommandButton command={SAVE_PRESET} />
        <CommandButton command={{ ...SET_BRUSH, icon: Maximize2, label: 'All Settings at Once' }} />
      </ScratchPad>
      <Parts workspace={workspace} />
    </div>
  );
}

export function BrushSettingsDialog({ workspace, onClose }: { workspace: Workspace; onClose: () => void }) {
  return (
    <Dialog title="Brush Settings" width={1040} onClose={onClose}>
      <ScratchPad workspace={workspace}>
        <CommandButton command={RESET_BRUSH} />
        <CommandButton command={SAVE_PRESET} />
      </ScratchPad>
      <div className="column">
        <Parts workspace={workspace} />
      </div>
    </Dialog>
  );
}
