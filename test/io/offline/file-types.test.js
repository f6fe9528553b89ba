import { expect, test } from 'vitest';
import { ITHACA_EXTENSION } from '@/io/formats/ithaca/signature';
import { READ_FORMATS } from '@/io/formats/registry';
import { FILE_TYPES } from '../../../scripts/web-app-plugin.js';

test('the installed app registers for documents and for every raster format that it reads', () => {
  const rasters = Object.entries(READ_FORMATS).filter(([id]) => id !== 'svg' && id !== 'video');
  const extensions = [ITHACA_EXTENSION, ...rasters.flatMap(([, format]) => format.extensions)];
  expect(Object.values(FILE_TYPES).flat().sort()).toEqual(extensions.sort());
});
