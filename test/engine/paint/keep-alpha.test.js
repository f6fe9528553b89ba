import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withAlphaOf } from '@/engine/paint/raster/compose';
import { Workbench } from '@/engine/paint/raster/workbench';
import { PixelEngine } from '@/engine/pixels/pixel-engine';
import { drawOn } from '@/editors/painter/tools/draw-on';
import { samplePictures, SIZE } from '../document/layer-trees.js';
import { between, blockOf, largestDifference } from '../support.js';

const engine = await PixelEngine.create();
const anyPicture = fc.constantFrom(...samplePictures(engine).map(({ image }) => image));
const color = fc.record({ r: between(0, 1), g: between(0, 1), b: between(0, 1), a: between(0.1, 1) });
const bytesOf = (image) => blockOf(engine, image, SIZE).data;

const filled = (image, style, operator) =>
  drawOn(engine, image, SIZE, (context) => {
    context.mode = operator;
    context.fillAll(style);
  });

test('with its alpha kept, paint lands atop the picture and erasing does nothing', () => {
  fc.assert(
    fc.property(anyPicture, color, (before, style) => {
      const kept = (operator) =>
        bytesOf(
          Workbench.now(engine, (bench) => withAlphaOf(bench, before, filled(before, style, operator))),
        );
      expect(
        largestDifference(kept('source-over'), bytesOf(filled(before, style, 'source-atop'))),
      ).toBeLessThanOrEqual(1);
      expect(largestDifference(kept('destination-out'), bytesOf(before))).toBe(0);
    }),
    { numRuns: 20 },
  );
});
