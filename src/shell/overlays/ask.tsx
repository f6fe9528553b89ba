import { useState } from 'react';
import { FormDialog } from '@/ui/Dialog';
import { type Choice, Field, Input, Select } from '@/ui/fields';
import { parseNumber } from '@/ui/parse-number';
import { type Command, nameOf } from '../commands/command';
import type { ShellServices } from '../services';

/** One value to ask for. A number is asked for as a number, and text as text or as one of the choices. */
interface Question<T> {
  readonly label: string;
  readonly value: T;
  readonly choices?: readonly Choice[];
}

type Answers = Record<string, string | number>;
type Questions<T extends Answers> = { [Name in keyof T]: Question<T[Name]> };

interface AskDialogProps {
  title: string;
  questions: Questions<Answers>;
  onSubmit: (answers: Answers) => unknown;
  onClose: () => void;
}

function AskDialog({ title, questions, onSubmit, onClose }: AskDialogProps) {
  const [typed, setTyped] = useState<Record<string, string>>({});
  const fields = Object.entries(questions).map(([name, question]) => ({
    ...question,
    name,
    text: typed[name] ?? String(question.value),
    onChange: (text: string) => setTyped({ ...typed, [name]: text }),
  }));
  const answers = fields.map(
    ({ name, value, text }) => [name, typeof value === 'number' ? parseNumber(text) : text] as const,
  );
  return (
    <FormDialog
      title={title}
      width={360}
      submitLabel="OK"
      onSubmit={() => onSubmit(Object.fromEntries(answers))}
      onClose={onClose}
    >
      {fields.map(({ name, label, value, choices, text, onChange }) => (
        <Field key={name} label={label}>
          {choices ? (
            <Select value={text} choices={choices} onChange={onChange} />
          ) : (
            <Input
              value={text}
              inputMode={typeof value === 'number' ? 'decimal' : 'text'}
              onChange={onChange}
            />
          )}
        </Field>
      ))}
    </FormDialog>
  );
}

/** Asks for a few values in a small dialog, and runs the command with the arguments made of them. */
export function askFor<Args, T extends Answers>(
  { dialogs, commands }: ShellServices,
  command: Command<Args>,
  questions: Questions<T>,
  toArguments: (answers: T) => NoInfer<Args>,
): void {
  dialogs.show((close) => (
    <AskDialog
      title={nameOf(command)}
      questions={questions}
      onSubmit={(answers) => commands.execute(command, toArguments(answers as T))}
      onClose={close}
    />
  ));
}
