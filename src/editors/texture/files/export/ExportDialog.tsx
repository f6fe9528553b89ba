import { useMemo, useState } from 'react';
import { frameCount, type FrameRange, playRangeOf } from '@/engine/document/document';
import { formatCount } from '@/engine/document/limits';
import { scaledSize } from '@/io/formats/film/catalog';
import { FormDialog } from '@/ui/Dialog';
import { Field, Select } from '@/ui/fields';
import { parseNumber } from '@/ui/parse-number';
import type { Workspace } from '../../../painter/workspace';
import { RangeField } from '../RangeField';
import { ChoiceFields } from './ChoiceFields';
import { type ExportChoices, settingsOf } from './choices';
import { ExportPreview } from './ExportPreview';
import { checkExport } from './run-export';
import { type ExportTarget, isFilm } from './targets';
import { useAvailability } from './use-availability';
import { useTrial } from './use-trial';
import '../file-dialogs.css';

interface ExportDialogProps {
  workspace: Workspace;
  targets: readonly ExportTarget[];
  initial: ExportChoices;
  onExport: (choices: ExportChoices, range: FrameRange) => void;
  onClose: () => void;
}

export function ExportDialog({ workspace, targets, initial, onExport, onClose }: ExportDialogProps) {
  const { engine, session } = workspace;
  const [{ document, frame }] = useState(() => session.getState());
  const [choices, setChoices] = useState(initial);
  const { first, last } = playRangeOf(document);
  const [ends, setEnds] = useState<[string, string]>([String(first + 1), String(last + 1)]);
  const choose = (changes: Partial<ExportChoices>): void => setChoices((old) => ({ ...old, ...changes }));

  const target = targets.find(({ id }) => id === choices.format)!;
  const settings = useMemo(() => {
    const range = { first: parseNumber(ends[0]) - 1, last: parseNumber(ends[1]) - 1 };
    return { ...settingsOf(target, choices), frame, range };
  }, [target, choices, frame, ends]);
  const length = frameCount(document);
  const frames = Math.max(1, Math.round(settings.range.last - settings.range.first + 1) || 1);
  const reasons = useAvailability(targets, scaledSize(document, choices.scale), frames);
  const trial = useTrial(engine, document, target, settings);
  const problem = reasons[target.id] ?? (trial && 'problem' in trial ? trial.problem : undefined);

  const labelOf = (each: ExportTarget): string =>
    `${each.label}${length > 1 && !isFilm(each) ? ' (this frame)' : ''}${reasons[each.id] ? ' (unavailable)' : ''}`;

  function start(): void {
    checkExport(document, target, settings);
    onExport(choices, isFilm(target) ? settings.range : { first, last });
  }

  return (
    <FormDialog
      title="Export"
      width={760}
      submitLabel="Export"
      canSubmit={!problem}
      onSubmit={start}
      onClose={onClose}
    >
      <div className="beside-preview">
        <div className="column">
          <Field label="Format">
            <Select
              value={target.id}
              choices={targets.map((each) => ({ value: each.id, label: labelOf(each) }))}
              onChange={(format) => choose({ format })}
            />
          </Field>
          <p className={`beside-labels ${problem ? 'danger' : 'muted'}`} aria-live="polite">
            {problem ?? target.description}
            {!problem && target.dropsSound && document.sound && ' The sound is left out.'}
          </p>
          {isFilm(target) && (
            <RangeField label="Frames" names={['First frame', 'Last frame']} value={ends} onChange={setEnds}>
              of {formatCount(length)} · {(frames / document.fps).toFixed(2)} s
            </RangeField>
          )}
          <ChoiceFields size={document} {...{ target, choices, choose }} />
          {trial &&
            'notes' in trial &&
            trial.notes.map((note) => (
              <p key={note} className="warning">
                {note}
              </p>
            ))}
        </div>
        <ExportPreview {...{ engine, document, target, settings, trial }} />
      </div>
    </FormDialog>
  );
}
