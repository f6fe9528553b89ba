import { expose, type Remote } from 'comlink';
import type { Point, Size } from '@/engine/pixels/geometry';
import { type BlockMessage, fromMessage, toMessage, toRgba } from './block-message';
import { READERS, type WorkerFormatId, WRITERS } from './codecs';
import type {
  Depth,
  Outline,
  PictureId,
  PlacedBlock,
  Placement,
  ReadOptions,
  Source,
  WriteOptions,
  Written,
} from './contents';
import { trimmed, trimmedMask } from './crop';
import { framed } from './framing';
import { encodePng } from './png/encode';
import type { WriteFormatId } from './registry';
import { type Report, throttled } from './report';
import type { Framing } from './types';
import type { VideoFacts } from './video/clip';

/** The page's side of reading. */
export interface IntakePort {
  add(block: BlockMessage, placement?: Placement): Promise<PictureId>;
  report(fraction: number): void;
}

/** The page's side of writing. Pictures come in whole tiles, and a mask comes as it is read: opaque and gray. */
export interface SourcePort {
  picture(id: PictureId, depth: Depth): Promise<(Point & { block: BlockMessage }) | undefined>;
  merged(depth: Depth): Promise<BlockMessage>;
}

export type SourceFacts = Size & Pick<Source, 'name' | 'layers'>;

const api = {
  async read(
    format: WorkerFormatId,
    file: Blob,
    pagePort: IntakePort,
    options: ReadOptions,
  ): Promise<Outline> {
    // Comlink's types do not show that an argument sent by proxy arrives as a remote object.
    const port = pagePort as unknown as Remote<IntakePort>;
    const read = await READERS[format]();
    return read(
      file,
      {
        add: (block, placement) => port.add(toMessage(toRgba(block)), placement),
        report: throttled((fraction) => void port.report(fraction)),
      },
      options,
    );
  },

  inspectVideo: async (file: Blob): Promise<VideoFacts> =>
    (await import('./video/decode')).inspectVideo(file),

  async write(
    format: WriteFormatId,
    facts: SourceFacts,
    options: WriteOptions,
    port: SourcePort,
    report: Report,
  ): Promise<Written> {
    const fetched =
      (crop: (placed: PlacedBlock) => PlacedBlock | undefined) => async (id: PictureId, depth: Depth) => {
        const placed = await port.picture(id, depth);
        return placed && crop({ ...placed, block: fromMessage(placed.block) });
      };
    const source: Source = {
      ...facts,
      picture: fetched((placed) => trimmed(placed, 0)),
      mask: fetched(trimmedMask),
      merged: async (depth) => fromMessage(await port.merged(depth)),
      report: throttled(report),
    };
    return (await WRITERS[format]())(source, options);
  },

  frame: (message: BlockMessage, framing: Framing): BlockMessage =>
    toMessage(framed(fromMessage(message), framing)),

  writePng: (message: BlockMessage, framing: Framing, report: Report): Blob =>
    new Blob(encodePng(framed(fromMessage(message), framing), throttled(report)), { type: 'image/png' }),
};

export type PictureWorker = typeof api;

expose(api);
