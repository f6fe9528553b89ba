import { useMemo, useState } from 'react';
import { checkRange, formatCount, LIMITS } from '@/engine/document/limits';
import type { Block } from '@/engine/pixels/block';
import type { Size } from '@/engine/pixels/geometry';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import { scaledSize } from '@/io/formats/film/catalog';
import { resample } from '@/io/formats/film/resample';
import { cellsOf, type SpriteGrid } from '@/io/formats/sprite-grid';
import { Button } from '@/ui/Button';
import { FormDialog } from '@/ui/Dialog';
import { Field, Input } from '@/ui/fields';
import { parseNumber } from '@/ui/parse-number';
import { BlockCanvas } from '../BlockCanvas';
import { previewScale, shownAt } from '../preview-size';
import { attempt } from './attempt';
import type { Destination } from './open-files';

const LABELS: Record<keyof SpriteGrid, string> = {
  width: 'Width (px)',
  height: 'Height (px)',
  margin: 'Margin (px)',
  spacing: 'Spacing (px)',
  fps: 'Frame rate',
};
const NAMES = Object.keys(LABELS) as (keyof SpriteGrid)[];
/** More lines than this would only hide the sheet. */
const MOST_CELLS_DRAWN = 2500;
const SMALLEST_LIKELY_SIDE = 8;

/** The largest squares that fill the sheet, which is right for most strips and many grids. */
function guessCell({ width, height }: Size): Size {
  let [side, rest] = [width, height];
  while (rest > 0) [side, rest] = [rest, side % rest];
  return side >= SMALLEST_LIKELY_SIDE ? { width: side, height: side } : { width, height };
}

interface SheetDialogProps {
  sheet: Block;
  onImport: (grid: SpriteGrid, destination: Destination) => void;
  onClose: () => void;
}

export function SheetDialog({ sheet, onImport, onClose }: SheetDialogProps) {
  const [texts, setTexts] = useState(() => {
    const { width, height } = guessCell(sheet);
    return { width: String(width), height: String(height), margin: '0', spacing: '0', fps: '12' };
  });
  const small = useMemo(
    () => resample(sheet, scaledSize(sheet, Math.min(1, previewScale(sheet) * devicePixelRatio))).to(RGBA8),
    [sheet],
  );
  const grid = Object.fromEntries(NAMES.map((name) => [name, parseNumber(texts[name])])) as Record<
    keyof SpriteGrid,
    number
  >;
  const { value: cells = [], problem } = attempt(() => {
    checkRange('The frame rate', grid.fps, 1, LIMITS.fps);
    return cellsOf(sheet, grid);
  });
  const finish = (destination: Destination): void =>
    onImport({ ...grid, fps: Math.round(grid.fps) }, destination);
  const drawn = cells.length > MOST_CELLS_DRAWN ? [] : cells;
  const outlines = drawn
    .map(({ x, y, width, height }) => `M${x} ${y}h${width}v${height}h${-width}z`)
    .join('');
  const style = shownAt(sheet, previewScale(sheet));

  return (
    <FormDialog
      title="Import Sprite Sheet"
      width={680}
      submitLabel="Open"
      canSubmit={!problem}
      onSubmit={() => finish('document')}
      otherActions={
        <Button disabled={Boolean(problem)} onClick={() => (onClose(), finish('frames'))}>
          Add as frames
        </Button>
      }
      onClose={onClose}
    >
      <div className="beside-preview">
        <div className="column">
          <p className="muted">
            The sheet has {sheet.width} × {sheet.height} px. Give the size of one frame.
          </p>
          {NAMES.map((name) => (
            <Field key={name} label={LABELS[name]}>
              <Input
                inputMode="numeric"
                value={texts[name]}
                onChange={(text) => setTexts({ ...texts, [name]: text })}
              />
            </Field>
          ))}
          <output className={problem ? 'danger' : undefined} aria-label="Frames">
            {problem ??
              (cells.length === 1
                ? 'One cell.'
                : `${formatCount(cells.length)} cells, row by row. Empty ones at the end are left out.`)}
          </output>
        </div>
        <div className="file-preview">
          <BlockCanvas block={small} label="Sprite sheet" style={style} />
          <svg
            className="sprite-grid"
            viewBox={`0 0 ${sheet.width} ${sheet.height}`}
            style={style}
            aria-hidden
          >
            <path d={outlines} vectorEffect="non-scaling-stroke" />
          </svg>
        </div>
      </div>
    </FormDialog>
  );
}
