import { expose, transfer } from 'comlink';
import { type BlockMessage, fromMessage, toMessage } from './block-message';
import { encodePng } from './png/encode';
import { decodePicture } from './registry';
import { type Report, throttled } from './report';

const api = {
  async read(file: File, report: Report): Promise<{ block: BlockMessage; notes: readonly string[] }> {
    const { block, notes } = await decodePicture(file, throttled(report));
    const message = toMessage(block);
    return transfer({ block: message, notes }, [message.data.buffer]);
  },

  writePng: (block: BlockMessage, report: Report): Blob =>
    new Blob(encodePng(fromMessage(block), throttled(report)), { type: 'image/png' }),
};

export type PictureWorker = typeof api;

expose(api);
