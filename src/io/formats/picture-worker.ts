import { expose, transfer } from 'comlink';
import { type BlockMessage, fromMessage, toMessage } from './block-message';
import { layBackground } from './film/background';
import { scaledSize } from './film/catalog';
import { resample } from './film/resample';
import { encodePng } from './png/encode';
import { decodePicture } from './registry';
import { type Report, throttled } from './report';
import type { Framing } from './types';

const api = {
  async read(file: File, report: Report): Promise<{ block: BlockMessage; notes: readonly string[] }> {
    const { block, notes } = await decodePicture(file, throttled(report));
    const message = toMessage(block);
    return transfer({ block: message, notes }, [message.data.buffer]);
  },

  writePng(message: BlockMessage, { scale, background }: Framing, report: Report): Blob {
    const source = fromMessage(message);
    const block = resample(source, scaledSize(source, scale));
    if (background) layBackground(block, background);
    return new Blob(encodePng(block, throttled(report)), { type: 'image/png' });
  },
};

export type PictureWorker = typeof api;

expose(api);
