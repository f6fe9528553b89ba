import { expect, test } from 'vitest';
import { decodePicture } from '@/io/formats/registry';
import { chunk, compress, pngFile } from './png-files.js';

test('a file is known by its content, and progress reaches the end', async () => {
  const bytes = pngFile({ width: 1, height: 2, colorType: 0 }, chunk('IDAT', compress([[[7]], [[9]]])));
  const reports = [];
  const file = new File([bytes], 'PHOTO.JPG', { type: 'image/jpeg' });
  const { block } = await decodePicture(file, (fraction) => reports.push(fraction));
  expect([...block.data]).toEqual([7, 7, 7, 255, 9, 9, 9, 255]);
  expect(reports).toEqual([0.5, 1]);
});

test.each([
  ['', 'The file is empty.'],
  ['Dear diary', 'It is not in a known picture format. Ithaca opens PNG and JPEG files.'],
  ['GIF89a', 'It is in the GIF format.'],
  ['RIFF\n\0\0\0WEBP', 'It is in the WebP format.'],
  ['8BPS', 'It is in the Photoshop format.'],
  ['\xff\xd8\xff\xe0', 'The file is cut off.'],
])('a refusal names the file and the cause (%#)', async (content, cause) => {
  const file = new File([Buffer.from(content, 'latin1')], 'a <b>.png');
  await expect(decodePicture(file, () => {})).rejects.toThrow(`"a <b>.png" cannot be opened. ${cause}`);
});

test('a file past the limit is refused unread', async () => {
  const file = { name: 'huge.png', size: 1.5 * 2 ** 30 };
  await expect(decodePicture(file, () => {})).rejects.toThrow('1,536 MB, and the limit is 1,024 MB');
});
