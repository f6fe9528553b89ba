import { describe, expect, it } from 'vitest';
import { expectSurvivesDamage, join, le16, open, zeros, zipOf } from './files';

/** One tile of one pixel value. In LZF, each plane is a plain byte and copies of it. */
function tiles(...pixel) {
  const copies = [Array(15).fill([0xe0, 255, 0]), 0xe0, 126, 0];
  const data = join(
    1,
    pixel.map((byte) => [0, byte, copies]),
  );
  return join(
    `VERSION 2\nTILEWIDTH 64\nTILEHEIGHT 64\nPIXELSIZE ${pixel.length}\nDATA 1\n64,-64,LZF,${data.length}\n`,
    data,
  );
}

const describing = (layers) =>
  `<DOC><IMAGE width="8" height="8" colorspacename="RGBA"><layers>${layers}</layers>` +
  '<animation><framerate value="12"/><range from="0" to="9"/></animation></IMAGE></DOC>';
const packed = (xml, parts = { a: tiles(3, 2, 1, 255) }) =>
  zipOf({
    mimetype: 'application/x-krita',
    'maindoc.xml': xml,
    ...Object.fromEntries(Object.entries(parts).map(([name, part]) => [`Art/layers/${name}`, part])),
  });
const paint = (more = '', inside = '') =>
  `<layer nodetype="paintlayer" name="Ink" filename="a" ${more}>${inside}</layer>`;
const GROUPED = describing(
  `<layer nodetype="grouplayer" name="G" compositeop="burn"><layers>${paint('channelflags="1110"')}${paint('x="5" opacity="51"')}</layers></layer>`,
);

describe('reading Krita', () => {
  it('reads groups, offsets and inherited alpha', async () => {
    const { layers, notes, pixels } = await open(packed(GROUPED));
    expect(layers).toMatchObject([
      { blend: 'color-burn', children: [{ opacity: 0.2, clipped: false }, { clipped: true }] },
    ]);
    expect(pixels(0)).toEqual({ x: 69, y: -64, data: Array(4096).fill([1, 2, 3, 255]).flat() });
    expect(notes).toEqual([]);
  });

  it.each([
    ['GRAYA', [7, 9], [7, 7, 7, 9]],
    ['RGBA16', le16(300, 200, 100, 999), [100, 200, 300, 999]],
    ['CMYK', [255, 0, 0, 0, 9], [0, 255, 255, 9]],
    ['RGBAF16', le16(0x3c00, 0, 0, 0x3800), [65535, 0, 0, 32768]],
  ])('reads %s', async (space, pixel, expected) => {
    const { pixels } = await open(
      packed(describing(paint(`colorspacename="${space}"`)), { a: tiles(...pixel.flat()) }),
    );
    expect(pixels(0).data.slice(0, 4)).toEqual(expected);
  });

  it('fills the canvas with a layer’s default pixel', async () => {
    const parts = { a: tiles(0, 0, 0, 0), 'a.defaultpixel': [9, 8, 7, 255] };
    const [{ block, x, y }] = (await open(packed(describing(paint()), parts))).pictures;
    expect(block.pixel(7 - x, 7 - y)).toEqual({ r: 7 / 255, g: 8 / 255, b: 9 / 255, a: 1 });
  });

  it('holds drawings until the next, and links clones', async () => {
    const keys = [
      [5, 'b'],
      [2, 'a'],
      [6, 'a'],
    ].map(([time, part]) => `<keyframe time="${time}" frame="${part}"/>`);
    const parts = {
      a: tiles(...zeros(4)),
      b: tiles(...zeros(4)),
      k: `<keyframes><channel name="content">${keys.join('')}</channel></keyframes>`,
    };
    const { fps, layers } = await open(packed(describing(paint('keyframes="k"')), parts));
    expect(fps).toBe(12);
    expect(layers[0].exposures).toEqual([
      { length: 2 },
      { picture: 0, length: 3 },
      { picture: 1, length: 1 },
      { picture: 0, length: 4 },
    ]);
  });

  it('keeps a transparency mask, and notes a filter', async () => {
    const masks =
      '<masks><mask nodetype="transparencymask" filename="m"/><mask nodetype="filtermask"/></masks>';
    const parts = {
      a: tiles(...zeros(4)),
      'm.pixelselection': tiles(77),
      'm.pixelselection.defaultpixel': [255],
    };
    const { layers, notes, pixels } = await open(packed(describing(paint('', masks)), parts));
    expect(layers[0].mask).toMatchObject({ enabled: true, outside: 1 });
    expect(pixels(layers[0].mask.picture).data.slice(0, 4)).toEqual([77, 77, 77, 255]);
    expect(notes).toEqual([{ layer: 'Ink', text: expect.stringContaining('filter mask') }]);
  });

  it('survives damage to tiles', () =>
    expectSurvivesDamage(tiles(3, 2, 1, 255), (a) => packed(describing(paint()), { a })));
  it('survives damage to the description', () => expectSurvivesDamage(join(GROUPED), (xml) => packed(xml)));
});
