import { expect, test } from 'vitest';
import { checkFileSize } from '@/io/formats/registry';
import { chunk, compress, pngFile } from './png-files.js';
import { readFile } from './read-file.js';

test('a file is known by its content, and progress reaches the end', async () => {
  const bytes = pngFile({ width: 1, height: 2, colorType: 0 }, chunk('IDAT', compress([[[7]], [[9]]])));
  const reports = [];
  const { block } = await readFile(bytes, 'PHOTO.JPG', (fraction) => reports.push(fraction));
  expect([...block.data]).toEqual([7, 7, 7, 255, 9, 9, 9, 255]);
  expect(reports).toEqual([0.5, 1]);
});

test.each([
  ['', 'The file is empty.'],
  ['Dear diary', 'It is not in a known picture format. Ithaca opens PNG'],
  ['\0\0\0\x18ftypheic', 'It is a HEIC photo, which Ithaca does not read. Export it as JPEG or PNG.'],
  ['gimp xcf v011', 'It is a GIMP file (XCF)'],
  ['CSFCHUNK', 'It is a Clip Studio Paint file'],
  ['PK\x03\x04', 'It is a zip archive.'],
  ['\xff\xd8\xff\xe0', 'The file is cut off.'],
])('a refusal names the cause (%#)', async (content, cause) => {
  await expect(readFile(Buffer.from(content, 'latin1'), 'a.png')).rejects.toThrow(cause);
});

test('a file past the limit is refused unread', () => {
  expect(() => checkFileSize({ size: 1.5 * 2 ** 30 })).toThrow('1,536 MB, and the limit is 1,024 MB');
});
