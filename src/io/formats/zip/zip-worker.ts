import { expose, transfer } from 'comlink';
import type { Bytes } from '../bytes';
import { Archive } from './archive';
import { readZipEntry, type ZipEntry } from './zip-reader';

const archive = new Archive();

const api = {
  add: (name: string, content: Bytes, deflates: boolean): void => archive.add(name, [content], deflates),
  finish: (): Blob => archive.finish(),
  async read(file: Blob, entry: ZipEntry, mostBytes: number): Promise<Bytes> {
    const content = await readZipEntry(file, entry, mostBytes);
    return transfer(content, [content.buffer]);
  },
};

export type ZipWorker = typeof api;

expose(api);
