import { useState } from 'react';
import { FormDialog } from '@/ui/Dialog';
import { Field, Select } from '@/ui/fields';
import { SIZE_QUESTION } from './sheets';

interface BlankTextureDialogProps {
  /** Of the model or material. */
  name: string;
  onChoose: (side: number) => unknown;
  onClose: () => void;
}

export function BlankTextureDialog({ name, onChoose, onClose }: BlankTextureDialogProps) {
  const [side, setSide] = useState(SIZE_QUESTION.value);
  return (
    <FormDialog
      title="New Texture"
      submitLabel="Create"
      onSubmit={() => onChoose(Number(side))}
      onClose={onClose}
    >
      <p>“{name}” has no texture yet, so it gets a blank one.</p>
      <Field label={SIZE_QUESTION.label}>
        <Select value={side} choices={SIZE_QUESTION.choices} onChange={setSide} />
      </Field>
    </FormDialog>
  );
}
