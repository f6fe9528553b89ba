import { proxy } from 'comlink';
import { fromMessage } from './block-message';
import type { Intake, Outline, ReadOptions } from './contents';
import { describeUnreadable } from './foreign-formats';
import { runPictureJob } from './picture-job';
import type { IntakePort } from './picture-worker';
import { checkFileSize, identify, readHead } from './registry';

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

/** Lends `use` a worker that reads any number of files, one after another. */
export function withReader<Result>(
  signal: AbortSignal | undefined,
  use: (read: ReadFile) => Promise<Result>,
): Promise<Result> {
  return runPictureJob({ signal }, (worker) =>
    use(async (file, intake, { clip } = {}) => {
      checkFileSize(file);
      const head = await readHead(file);
      const format = identify(head, file.name);
      if (!format) throw new Error(describeUnreadable(head));
      if (format === 'svg') return (await import('./svg/decode')).readSvg(file, intake);
      const port: IntakePort = {
        add: (message, placement) => intake.add(fromMessage(message), placement),
        report: intake.report,
      };
      return worker.read(format, file, proxy(port), { clip });
    }),
  );
}
