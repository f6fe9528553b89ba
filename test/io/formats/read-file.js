import { Block } from '@/engine/pixels/block';
import { toRgba } from '@/io/formats/block-message';
import { READERS } from '@/io/formats/codecs';
import { describeUnreadable } from '@/io/formats/foreign-formats';
import { checkFileSize, identify, readHead } from '@/io/formats/registry';

/** Reads a file as the worker does. `pictures` holds each `{ block, x, y }` by its id, with its base filled in. */
export async function readFile(bytes, name = 'file', report = () => {}) {
  const file = new Blob([bytes]);
  checkFileSize(file);
  const head = await readHead(file);
  const format = identify(head, name);
  if (!format) throw new Error(describeUnreadable(head));
  const pictures = [];
  async function add(given, { x = 0, y = 0, base } = {}) {
    const block = toRgba(given);
    if (base === undefined) return pictures.push({ block, x, y }) - 1;
    const { width, height, format, data } = pictures[base].block;
    const whole = new Block(width, height, { format, data: data.slice() });
    whole.paste(block, x, y);
    return pictures.push({ block: whole, x: 0, y: 0 }) - 1;
  }
  const outline = await (await READERS[format]())(file, { add, report });
  return {
    format,
    outline,
    pictures,
    block: pictures[0]?.block,
    notes: (outline.notes ?? []).map(({ text }) => text),
  };
}
