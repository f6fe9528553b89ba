import type { Bytes } from './bytes';
import type { Intake, Outline, Reader } from './contents';
import type { Report } from './report';
import type { DecodedPicture } from './types';

export const cutOff = (): Error => new Error('The file is cut off. It may not have been copied in full.');

export const damaged = (detail: string): Error => new Error(`The file is damaged: ${detail}.`);

export const readBytes = async (file: Blob): Promise<Bytes> => new Uint8Array(await file.arrayBuffer());

export async function sendPicture({ block, notes }: DecodedPicture, intake: Intake): Promise<Outline> {
  const { width, height } = block;
  const picture = await intake.add(block);
  return {
    width,
    height,
    layers: [{ kind: 'paint', name: '', picture }],
    notes: notes.map((text) => ({ text })),
  };
}

/** The reader of a format that holds one picture. */
export const flatReader =
  (decode: (bytes: Bytes, report: Report) => DecodedPicture | Promise<DecodedPicture>): Reader =>
  async (file, intake) =>
    sendPicture(await decode(await readBytes(file), intake.report), intake);
