import { useState } from 'react';
import { type StoreApi, useStore } from 'zustand';
import { frameCount, playRangeOf } from '@/engine/document/document';
import { checkPictureSize, formatCount } from '@/engine/document/limits';
import { parseColor } from '@/engine/pixels/color';
import { FILM_FORMATS, scaledSize } from '@/io/formats/films';
import type { FilmFormatId } from '@/io/formats/types';
import { FormDialog } from '@/ui/Dialog';
import { Checkbox, Field, Input, Select } from '@/ui/fields';
import { parseNumber } from '@/ui/parse-number';
import type { Workspace } from '../../painter/workspace';
import { exportPicture, saveExport } from '../../texture/files/export-picture';
import { checkFrameRange, exportFilm } from './export-film';
import { FILM_FORMAT_IDS, useAvailability } from './use-availability';

export interface ExportChoices {
  /** Undefined until the user has chosen: then it follows the document. */
  readonly format?: FilmFormatId | 'png';
  readonly scale: string;
  readonly background: 'keep' | 'color';
  readonly color: string;
  readonly loop: boolean;
  readonly dither: boolean;
}

const SCALES = [0.125, 0.25, 0.5, 0.75, 1, 2, 4, 8];

interface ExportDialogProps {
  workspace: Workspace;
  choices: StoreApi<ExportChoices>;
  onClose: () => void;
}

export function ExportDialog({ workspace, choices, onClose }: ExportDialogProps) {
  const { document } = workspace.session;
  const length = frameCount(document);
  const { format = length > 1 ? 'gif' : 'png', background, color, loop, dither, ...rest } = useStore(choices);
  const choose = choices.setState;
  const [first, setFirst] = useState(String(playRangeOf(document).first + 1));
  const [last, setLast] = useState(String(playRangeOf(document).last + 1));

  const scale = Number(rest.scale);
  const range = { first: parseNumber(first) - 1, last: parseNumber(last) - 1 };
  const frames = Math.max(1, Math.round(range.last - range.first + 1) || 1);
  const reasons = useAvailability(scaledSize(document, scale), frames);
  const film = format === 'png' ? undefined : FILM_FORMATS[format];

  const formats = [
    { value: 'png' as const, label: 'PNG of this frame' },
    ...FILM_FORMAT_IDS.map((id) => ({
      value: id,
      label: `${FILM_FORMATS[id].label}${reasons[id] ? ' (unavailable)' : ''}`,
    })),
  ];
  const scales = SCALES.map((factor) => {
    const { width, height } = scaledSize(document, factor);
    return { value: String(factor), label: `${factor * 100}% (${width} × ${height})` };
  });
  const backgrounds = [
    { value: 'keep', label: film?.hasAlpha === false ? 'White' : 'Transparent' },
    { value: 'color', label: 'Color' },
  ] as const;

  function start(): void {
    checkPictureSize(scaledSize(document, scale));
    if (film) checkFrameRange(range);
    const look = { scale, background: background === 'color' ? parseColor(color) : undefined };
    const exporting =
      format === 'png'
        ? exportPicture(workspace, 'png', look)
        : exportFilm(workspace, format, { ...look, range, loop, dither });
    exporting.then(saveExport).catch(workspace.toolkit.report);
  }

  return (
    <FormDialog
      title="Export"
      width={440}
      submitLabel="Export"
      canSubmit={!reasons[format]}
      onSubmit={start}
      onClose={onClose}
    >
      <Field label="Format">
        <Select value={format} choices={formats} onChange={(chosen) => choose({ format: chosen })} />
      </Field>
      <p className={`beside-labels ${reasons[format] ? 'danger' : 'muted'}`}>
        {reasons[format] ?? film?.description ?? 'One exact picture, with transparency.'}
        {film && !film.hasSound && document.sound && ' The sound is left out.'}
      </p>
      {film && (
        <div className="field">
          <span>Frames</span>
          <span className="row">
            <Input
              className="frame-input"
              aria-label="First frame"
              inputMode="numeric"
              value={first}
              onChange={setFirst}
            />
            to
            <Input
              className="frame-input"
              aria-label="Last frame"
              inputMode="numeric"
              value={last}
              onChange={setLast}
            />
            <span className="muted truncated">
              of {formatCount(length)} · {(frames / document.fps).toFixed(2)} s
            </span>
          </span>
        </div>
      )}
      <Field label="Scale">
        <Select value={rest.scale} choices={scales} onChange={(chosen) => choose({ scale: chosen })} />
      </Field>
      <Field label="Background">
        <span className="row">
          <Select
            className="grow"
            value={background}
            choices={backgrounds}
            onChange={(chosen) => choose({ background: chosen })}
          />
          {background === 'color' && (
            <Input
              type="color"
              aria-label="Background color"
              value={color}
              onChange={(hex) => choose({ color: hex })}
            />
          )}
        </span>
      </Field>
      <p className="beside-labels muted">It shows only where the visible layers are transparent.</p>
      {(film?.canLoop || film?.canDither) && (
        <div className="row beside-labels export-switches">
          {film.canLoop && (
            <Checkbox label="Loop" checked={loop} onChange={(isOn) => choose({ loop: isOn })} />
          )}
          {film.canDither && (
            <Checkbox label="Dither" checked={dither} onChange={(isOn) => choose({ dither: isOn })} />
          )}
        </div>
      )}
    </FormDialog>
  );
}
