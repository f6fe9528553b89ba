import { useCallback, useMemo, useState } from 'react';
import type { Document } from '@/engine/document/document';
import { levelFor, render } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import { rectOf } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { layBackground } from '@/io/formats/film/background';
import { describeSize, scaledSize } from '@/io/formats/film/catalog';
import { Checkbox } from '@/ui/fields';
import { formatBytes } from '@/ui/format-bytes';
import { BlockCanvas } from '../BlockCanvas';
import { previewScale, shownAt } from '../preview-size';
import { type ExportSettings, type ExportTarget, isFilm } from './targets';
import type { Trial } from './use-trial';

const SHOWN_BY_BROWSERS = /^image\/(a?png|jpeg|webp|gif)$/;
const WHITE = { r: 1, g: 1, b: 1, a: 1 };

interface ExportPreviewProps {
  engine: PixelEngine;
  document: Document;
  target: ExportTarget;
  settings: ExportSettings;
  trial: Trial | undefined;
}

/** The file itself where a browser can show it, and otherwise, or until it is written, a sketch from the document. */
export function ExportPreview({ engine, document, target, settings, trial }: ExportPreviewProps) {
  const [isActualSize, setActualSize] = useState(false);
  const frame = isFilm(target) ? Math.max(0, Math.round(settings.range.first) || 0) : settings.frame;
  const background = settings.background ?? (target.hasAlpha ? undefined : WHITE);
  const sketch = useMemo(() => {
    const level = levelFor(previewScale(document) * devicePixelRatio);
    const block = render(
      engine,
      sceneOf(document.layers, frame),
      rectOf(scaledSize(document, 2 ** -level)),
      level,
    );
    if (background) layBackground(block, background);
    return block;
  }, [engine, document, frame, background]);

  const written = trial && 'bytes' in trial ? trial : undefined;
  const file = written?.file && SHOWN_BY_BROWSERS.test(written.file.type) ? written.file : undefined;
  const showFile = useCallback(
    (image: HTMLImageElement) => {
      const address = (image.src = URL.createObjectURL(file!));
      return () => URL.revokeObjectURL(address);
    },
    [file],
  );

  const size = scaledSize(document, settings.scale);
  const canJudgeQuality = target.choices.includes('quality');
  const style = shownAt(size, canJudgeQuality && isActualSize ? 1 : previewScale(size));
  const bytes = written && `${written.file ? '' : 'about '}${formatBytes(written.bytes)}`;
  return (
    <div className="column">
      <div
        className="file-preview"
        role="group"
        aria-label="Preview area"
        tabIndex={canJudgeQuality && isActualSize ? 0 : undefined}
      >
        {file ? (
          <img ref={showFile} className="checkered" alt="Preview" style={style} />
        ) : (
          <BlockCanvas block={sketch} label="Preview" style={style} />
        )}
      </div>
      <div className="row file-figures">
        <output className="grow muted" aria-label="Size">
          {[describeSize(size), trial ? bytes : 'measuring…'].filter(Boolean).join(' · ')}
        </output>
        {canJudgeQuality && <Checkbox label="Actual size" checked={isActualSize} onChange={setActualSize} />}
      </div>
    </div>
  );
}
