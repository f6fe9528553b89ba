import { useEffect, useState } from 'react';
import type { Document } from '@/engine/document/document';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { messageOf } from '@/ui/error-message';
import { encodeDocument } from './run-export';
import { type ExportSettings, type ExportTarget, isFilm } from './targets';
import { TYPING_PAUSE_MS } from './use-availability';

/** How much of a film is written to learn its size. */
const SAMPLE_PIXELS = 40e6;

/** What an export comes to. Without a file, the size is an estimate. */
export type Trial =
  | { readonly bytes: number; readonly file?: Blob; readonly notes: readonly string[] }
  | { readonly problem: string };

async function tryExport(
  engine: PixelEngine,
  document: Document,
  target: ExportTarget,
  settings: ExportSettings,
  signal: AbortSignal,
): Promise<Trial> {
  const { first, last } = settings.range;
  const encode = (frames: number) =>
    encodeDocument(
      engine,
      document,
      target,
      { ...settings, range: { first, last: first + frames - 1 } },
      { signal },
    );
  const frames = last - first + 1;
  const pixels = document.width * document.height * Math.max(1, settings.scale) ** 2;
  const sampled = isFilm(target) ? Math.min(frames, Math.max(2, Math.floor(SAMPLE_PIXELS / pixels))) : frames;
  const { blob, notes } = await encode(sampled);
  if (!(sampled < frames)) return { bytes: blob.size, file: blob, notes };
  // The first frame is stored whole, and most formats store only what changes after it.
  const opening = (await encode(1)).blob.size;
  return { bytes: opening + (Math.max(0, blob.size - opening) * (frames - 1)) / (sampled - 1), notes };
}

/** Writes the export in the background, anew for each `settings` object. Nothing while that is under way. */
export function useTrial(
  engine: PixelEngine,
  document: Document,
  target: ExportTarget,
  settings: ExportSettings,
): Trial | undefined {
  const [done, setDone] = useState<{ settings: ExportSettings; trial: Trial }>();
  useEffect(() => {
    const stopping = new AbortController();
    const { signal } = stopping;
    async function run(): Promise<void> {
      const trial = await tryExport(engine, document, target, settings, signal).catch((error: unknown) => ({
        problem: messageOf(error),
      }));
      if (!signal.aborted) setDone({ settings, trial });
    }
    const timer = setTimeout(() => void run(), TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stopping.abort();
    };
  }, [engine, document, target, settings]);
  return done?.settings === settings ? done.trial : undefined;
}
