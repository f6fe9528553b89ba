import { proxy } from 'comlink';
import { addedReaderOf } from './added-codecs';
import { fromMessage } from './block-message';
import type { Intake, Outline, ReadOptions } from './contents';
import { describeUnreadable } from './foreign-formats';
import { isIthacaFile } from './ithaca/signature';
import { runPictureJob } from './picture-job';
import type { IntakePort } from './picture-worker';
import {
  checkFileSize,
  identify,
  READ_FORMATS,
  type ReadFormat,
  type ReadFormatId,
  readHead,
} from './registry';
import type { VideoFacts } from './video/clip';

export type ReadFile = (file: File, intake: Intake, options?: ReadOptions) => Promise<Outline>;

/** Puts the file's name ahead of the cause of a refusal. */
export async function naming<Result>(file: File, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (cause) {
    if (cause instanceof Error && cause.name === 'AbortError') throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`"${file.name}" cannot be opened. ${reason}`, { cause });
  }
}

/** A built-in format, or an extension's reader. Refuses a file that has neither. */
async function codecOf(file: File): Promise<ReadFormatId | ReadFile> {
  checkFileSize(file);
  const head = await readHead(file);
  const codec = addedReaderOf(head, file.name) ?? identify(head, file.name);
  if (!codec) throw new Error(describeUnreadable(head));
  return codec;
}

/** What a file holds, as far as its first bytes tell. Refuses one that cannot be read. */
export const kindOf = (file: File): Promise<ReadFormat['holds']> =>
  naming(file, async () => {
    if (await isIthacaFile(file)) return 'layers';
    const codec = await codecOf(file);
    return typeof codec === 'string' ? READ_FORMATS[codec].holds : 'picture';
  });

export const inspectVideo = (file: File, signal: AbortSignal): Promise<VideoFacts> =>
  naming(file, () => runPictureJob({ signal }, (worker) => worker.inspectVideo(file)));

/** Lends `use` a worker that reads any number of files, one after another. */
export function withReader<Result>(
  signal: AbortSignal | undefined,
  use: (read: ReadFile) => Promise<Result>,
): Promise<Result> {
  return runPictureJob({ signal }, (worker) =>
    use(async (file, intake, { clip } = {}) => {
      const codec = await codecOf(file);
      if (typeof codec !== 'string') return codec(file, intake);
      if (codec === 'svg') return (await import('./svg/decode')).readSvg(file, intake);
      const port: IntakePort = {
        add: (message, placement) => intake.add(fromMessage(message), placement),
        report: intake.report,
      };
      return worker.read(codec, file, proxy(port), { clip });
    }),
  );
}
