import { useState } from 'react';
import { checkCanvasSize } from '@/engine/document/limits';
import type { Resampling } from '@/engine/paint/raster/raster-work';
import type { Size } from '@/engine/pixels/geometry';
import { FormDialog } from '@/ui/Dialog';
import { Checkbox, Field, Input, Select } from '@/ui/fields';
import { parseNumber } from '@/ui/parse-number';
import type { Workspace } from '../../painter/workspace';
import { RESAMPLING_CHOICES } from '../transform/transform-commands';
import { CANVAS_SIZE, RESIZE } from './image-commands';

interface SizeDialogProps {
  workspace: Workspace;
  onClose: () => void;
}

const SIDES = { width: 'Width', height: 'Height' } as const;
const ANCHORS = [
  'Top left',
  'Top',
  'Top right',
  'Left',
  'Middle',
  'Right',
  'Bottom left',
  'Bottom',
  'Bottom right',
];

/** Two fields that take pixels or a percentage. `read` throws if they do not make a canvas. */
function useSizeFields(before: Size, keepsShape: boolean) {
  const [texts, setTexts] = useState({ width: String(before.width), height: String(before.height) });
  const pixelsOf = (side: keyof Size, text: string): number =>
    text.includes('%') ? (parseNumber(text.replace('%', '')) * before[side]) / 100 : parseNumber(text);

  function type(side: keyof Size, text: string): void {
    const other = side === 'width' ? 'height' : 'width';
    const following = Math.max(1, Math.round((pixelsOf(side, text) * before[other]) / before[side]));
    setTexts({
      ...texts,
      [side]: text,
      ...(keepsShape && Number.isFinite(following) && { [other]: String(following) }),
    });
  }

  function read(): Size {
    const size = {
      width: Math.round(pixelsOf('width', texts.width)),
      height: Math.round(pixelsOf('height', texts.height)),
    };
    checkCanvasSize(size);
    return size;
  }

  const fields = (['width', 'height'] as const).map((side) => (
    <Field key={side} label={`${SIDES[side]} (px or %)`}>
      <Input value={texts[side]} onChange={(text) => type(side, text)} />
    </Field>
  ));
  return { fields, read };
}

export function ResizeDialog({ workspace: { session, toolkit }, onClose }: SizeDialogProps) {
  const [keepsShape, setKeepsShape] = useState(true);
  const [filter, setFilter] = useState<Resampling>('bicubic');
  const { fields, read } = useSizeFields(session.document, keepsShape);
  return (
    <FormDialog
      title="Resize Image"
      width={380}
      submitLabel="Resize"
      onSubmit={() => toolkit.commands.run(RESIZE, { ...read(), filter })}
      onClose={onClose}
    >
      {fields}
      <Field label="Resampling">
        <Select value={filter} choices={RESAMPLING_CHOICES} onChange={setFilter} />
      </Field>
      <Checkbox label="Keep the proportions" checked={keepsShape} onChange={setKeepsShape} />
    </FormDialog>
  );
}

export function CanvasSizeDialog({ workspace: { session, toolkit }, onClose }: SizeDialogProps) {
  const [chosen, choose] = useState(ANCHORS.indexOf('Middle'));
  const { fields, read } = useSizeFields(session.document, false);
  const anchor = { x: (chosen % 3) / 2, y: Math.floor(chosen / 3) / 2 };
  return (
    <FormDialog
      title="Canvas Size"
      width={380}
      submitLabel="Change"
      onSubmit={() => toolkit.commands.run(CANVAS_SIZE, { ...read(), anchor })}
      onClose={onClose}
    >
      {fields}
      <div className="field">
        <span>Anchor</span>
        <div className="anchors" role="radiogroup" aria-label="Anchor">
          {ANCHORS.map((name, index) => (
            <input
              key={name}
              type="radio"
              name="anchor"
              aria-label={name}
              title={name}
              checked={index === chosen}
              onChange={() => choose(index)}
            />
          ))}
        </div>
      </div>
    </FormDialog>
  );
}
