import type { Bytes } from './bytes';
import type { Report } from './report';
import type { DecodedPicture } from './types';

/** Checks the size before it allocates. What it throws is a sentence that follows the file's name. */
export type PictureDecoder = (bytes: Bytes, report: Report) => DecodedPicture | Promise<DecodedPicture>;

export const cutOff = (): Error => new Error('The file is cut off. It may not have been copied in full.');

export const damaged = (detail: string): Error => new Error(`The file is damaged: ${detail}.`);
