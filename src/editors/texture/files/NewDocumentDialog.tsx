import { useState } from 'react';
import { isAnimated } from '@/engine/document/document';
import { FormDialog } from '@/ui/Dialog';
import { Field, Input, Select } from '@/ui/fields';
import { parseNumber } from '@/ui/parse-number';
import type { Workspace } from '../../painter/workspace';
import { NEW } from './file-commands';

const PRESETS = [
  ['Full HD', 1920, 1080],
  ['HD', 1280, 720],
  ['4K', 3840, 2160],
  ['Square', 2048, 2048],
  ['Phone story', 1080, 1920],
  ['A4 at 300 ppi', 2480, 3508],
  ['US Letter at 300 ppi', 2550, 3300],
  ['Pixel art', 64, 64],
] as const;

const SIZES = [
  ...PRESETS.map(([name, width, height]) => ({
    value: `${width} ${height}`,
    label: `${name} (${width} × ${height})`,
  })),
  { value: '', label: 'Custom', disabled: true },
];

const KINDS = [
  { value: 'picture', label: 'Picture' },
  { value: 'animation', label: 'Animation' },
];

const BACKGROUNDS = [
  { value: 'white', label: 'White' },
  { value: 'transparent', label: 'Transparent' },
  { value: 'color', label: 'Color' },
];

export function NewDocumentDialog({ workspace, onClose }: { workspace: Workspace; onClose: () => void }) {
  const { document } = workspace.session;
  const [kind, setKind] = useState(isAnimated(document) ? 'animation' : 'picture');
  const [[width = '', height = ''], setSize] = useState<string[]>([
    String(document.width),
    String(document.height),
  ]);
  const [background, setBackground] = useState('white');
  const [color, setColor] = useState('#f7f2e8');
  const preset = SIZES.find(({ value }) => value === `${width} ${height}`)?.value ?? '';

  const create = (): Promise<void> =>
    workspace.toolkit.commands.execute(NEW, {
      width: parseNumber(width),
      height: parseNumber(height),
      background: background === 'color' ? color : background,
      animated: kind === 'animation',
    });

  return (
    <FormDialog title="New Document" submitLabel="Create" onSubmit={create} onClose={onClose}>
      <Field label="Kind">
        <Select value={kind} choices={KINDS} onChange={setKind} />
      </Field>
      <Field label="Size">
        <Select value={preset} choices={SIZES} onChange={(value) => setSize(value.split(' '))} />
      </Field>
      <Field label="Width (px)">
        <Input inputMode="numeric" value={width} onChange={(text) => setSize([text, height])} />
      </Field>
      <Field label="Height (px)">
        <Input inputMode="numeric" value={height} onChange={(text) => setSize([width, text])} />
      </Field>
      <Field label="Background">
        <span className="row">
          <Select className="grow" value={background} choices={BACKGROUNDS} onChange={setBackground} />
          {background === 'color' && (
            <Input type="color" aria-label="Background color" value={color} onChange={setColor} />
          )}
        </span>
      </Field>
      {workspace.keeper.wouldLoseWork && workspace.keeper.store.getState().status.kind === 'failed' && (
        <p className="warning">
          “{document.name}” could not be saved in this browser. Use File › Save first.
        </p>
      )}
    </FormDialog>
  );
}
