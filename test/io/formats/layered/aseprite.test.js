import { describe, expect, it } from 'vitest';
import { deflated, expectSurvivesDamage, join, le16, le32, open, zeros } from './files';

const sized = (...parts) => [le32(join(parts).length + 4), parts];
const chunk = (type, ...parts) => sized(le16(type), parts);
const text = (name) => [le16(name.length), name];
const layer = (name, { type = 0, level = 0, blend = 0 } = {}) =>
  chunk(0x2004, le16(3, type, level, 0, 0, blend), 255, zeros(3), text(name), type === 2 ? le32(0) : []);
const cel = (index, type, content, opacity = 255) =>
  chunk(0x2005, le16(index, -1, 2), opacity, le16(type), zeros(7), content);
const dot = (index, opacity) => cel(index, 2, [le16(1, 1), deflated(1, 2, 3, 255)], opacity);

/** Each frame is its delay and then its chunks. */
const sprite = (frames, bits = 32) =>
  join(
    [le32(0), le16(0xa5e0, frames.length, 4, 4, bits), le32(1), zeros(110)],
    frames.map(([delay, ...chunks]) => sized(le16(0xf1fa, chunks.length, delay, 0), le32(0), chunks)),
  );

const FILM = sprite([
  [
    100,
    layer('G', { type: 1 }),
    layer('Ink', { level: 1 }),
    dot(1),
    chunk(0x2018, le16(1), zeros(8), le16(2, 2), zeros(13), text('Run')),
  ],
  [200],
  [100, cel(1, 1, le16(0))],
  [100],
]);
const TILED = sprite(
  [
    [
      100,
      chunk(0x2019, le32(3, 1, 2), zeros(8), [le16(0), 9, 9, 9, 255], [le16(0), 5, 5, 5, 255]),
      chunk(
        0x2023,
        le32(0, 2, 2),
        le16(2, 1),
        zeros(16),
        text(''),
        le32(deflated(0, 0, 1, 2).length),
        deflated(0, 0, 1, 2),
      ),
      layer('Map', { type: 2 }),
      cel(0, 3, [le16(2, 1, 32), le32(255, 256, 512, 1024), zeros(10), deflated(le32(257, 0))]),
    ],
  ],
  8,
);

describe('reading Aseprite', () => {
  it('keeps timing, links, tags and empty frames at the end', async () => {
    const { fps, layers, markers, notes, pixels } = await open(FILM);
    expect({ fps, markers, notes }).toEqual({ fps: 10, markers: [{ name: 'Run', frame: 3 }], notes: [] });
    expect(layers[0].blend).toBe('pass-through');
    expect(layers[0].children[0].exposures).toEqual([
      { picture: 0, length: 1 },
      { length: 2 },
      { picture: 0, length: 1 },
      { picture: 1, length: 1 },
    ]);
    expect(pixels(0)).toEqual({ x: -1, y: 2, data: [1, 2, 3, 255] });
  });

  it('lays flipped tiles in the colors of the palette', async () => {
    expect((await open(TILED)).pixels(0).data).toEqual([5, 5, 5, 255, 9, 9, 9, 255, ...zeros(8)]);
  });

  it.each([
    [255, []],
    [99, ['Shade']],
  ])('notes a blend mode only over soft paint (opacity %i)', async (opacity, noted) => {
    const { notes, pixels } = await open(
      sprite([[100, layer('Ink'), layer('Shade', { blend: 1 }), dot(0, opacity), dot(1)]]),
    );
    expect(pixels(0).data[3]).toBe(opacity);
    expect(notes.map((note) => note.layer)).toEqual(noted);
  });

  it('refuses a cel that its data could never fill, and one linked to itself', async () => {
    const withCel = (type, content) => open(sprite([[100, layer('Ink'), cel(0, type, content)]]));
    await expect(withCel(2, [le16(9000, 9000), deflated(0)])).rejects.toThrow(/fewer pixels/);
    await expect(withCel(1, le16(0))).rejects.toThrow(/linked to nothing/);
  });

  it('survives damage to a film', () => expectSurvivesDamage(FILM));
  it('survives damage to a tilemap', () => expectSurvivesDamage(TILED));
});
