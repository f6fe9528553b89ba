import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formHandles } from '@/editors/painter/shapes/form-handles';
import { frameFrom, frameHandles, fromFrame, resized } from '@/editors/painter/shapes/frame';
import { shapeArtwork, shapeFrom } from '@/editors/painter/shapes/shape';
import { DEFAULT_SHAPE } from '@/editors/painter/shapes/shape-settings';
import { endHandles } from '@/editors/painter/tools/handles/segment';
import { distance } from '@/engine/pixels/geometry';
import { pathBounds, polylinesOf } from '@/engine/vector/measure';
import { areaOf } from '../../../engine/vector/support';

const at = (x, y) => ({ x, y });
const PLAIN = {};
const SHIFT = { shiftKey: true };
const ALT = { altKey: true };

const boxed = (kind) => shapeFrom(kind, at(20, 20), at(140, 120), PLAIN);
const pathOf = (shape, settings) => shapeArtwork(shape, { ...DEFAULT_SHAPE, ...settings }, 6).path;
const filledArea = (shape, settings) => areaOf((context) => context.fill(pathOf(shape, settings)));
const named = (handles, id) => handles.find((handle) => handle.id === id);

describe('dragging out a shape', () => {
  it.each([
    ['corner to corner', PLAIN, { center: at(70, 60), width: 60, height: 20 }],
    ['square with Shift', SHIFT, { center: at(70, 80), width: 60, height: 60 }],
    ['from the center with Alt', ALT, { center: at(100, 50), width: 120, height: 40 }],
  ])('goes %s', (_, modifiers, frame) => {
    expect(frameFrom(at(100, 50), at(40.2, 69.8), modifiers)).toEqual({ ...frame, angle: 0 });
  });

  it('keeps a line to steps of 15° with Shift', () => {
    expect(shapeFrom('line', at(0, 0), at(100, 9), SHIFT).to).toEqual(at(100, 0));
    const { x, y } = shapeFrom('line', at(0, 0), at(100, 55), SHIFT).to;
    expect(Math.atan2(y, x)).toBeCloseTo(Math.PI / 6);
  });

  it('moves both ends of a line with Alt', () => {
    const line = { from: at(0, 0), to: at(100, 0) };
    expect(named(endHandles(line), 'to').drag(at(110, 20), ALT)).toEqual({
      from: at(-10, -20),
      to: at(110, 20),
    });
  });
});

describe('the frame', () => {
  const frame = { center: at(100, 100), width: 80, height: 40, angle: 0 };
  const coordinate = fc.integer({ min: -300, max: 300 });
  const side = fc.constantFrom(-1, 1);

  it('keeps the opposite corner in place at any angle, also when it is pulled inside out', () => {
    fc.assert(
      fc.property(
        fc.double({ min: -4, max: 4, noNaN: true }),
        side,
        side,
        coordinate,
        coordinate,
        (angle, u, v, x, y) => {
          const turned = { ...frame, angle };
          const after = resized(turned, at(u, v), at(x, y), PLAIN);
          expect(distance(fromFrame(after, at(-u, -v)), fromFrame(turned, at(-u, -v)))).toBeLessThan(1e-6);
          expect(distance(fromFrame(after, at(u, v)), at(x, y))).toBeLessThan(2.2);
        },
      ),
    );
  });

  it('keeps its proportions with Shift and its center with Alt', () => {
    expect(resized(frame, at(1, 1), at(220, 125), SHIFT)).toMatchObject({ width: 160, height: 80 });
    expect(resized(frame, at(1, 0), at(160, 0), ALT)).toEqual({ ...frame, width: 120 });
  });

  it.each([40, -40])('has handles that change nothing until they move, at a height of %i', (height) => {
    const turned = { ...frame, height, angle: 0.5 };
    const handles = frameHandles(turned, 0.5);
    expect(handles).toHaveLength(9);
    for (const handle of handles) {
      const corner = (each) => fromFrame(each, at(1, 1));
      expect(distance(corner(handle.drag(handle.at, PLAIN)), corner(turned))).toBeLessThan(1e-6);
    }
  });
});

describe('the outlines', () => {
  it.each([
    ['rectangle', {}, 12_000],
    ['rectangle', { radius: 20 }, 12_000 - (4 - Math.PI) * 400],
    ['rectangle', { radius: 900 }, 12_000 - (4 - Math.PI) * 2500],
    ['ellipse', {}, Math.PI * 3000],
    ['polygon', { sides: 4 }, 6000],
    ['star', { points: 5, innerRadius: 0.5 }, 5 * 0.5 * Math.sin(Math.PI / 5) * 3000],
  ])('of a %s with %o enclose the right area', (kind, settings, area) => {
    expect(filledArea(boxed(kind), settings) / area).toBeCloseTo(1, 2);
  });

  it('of a slice are a pie, a chord or an open arc', () => {
    const quarter = { ...boxed('ellipse'), sweep: Math.PI / 2 };
    expect(filledArea(quarter, { slice: 'pie' }) / 3000).toBeCloseTo(Math.PI / 4, 2);
    expect(filledArea(quarter, { slice: 'chord' }) / 3000).toBeCloseTo(Math.PI / 4 - 0.5, 2);
    expect(polylinesOf(pathOf(quarter, { slice: 'arc' }))[0].isClosed).toBe(false);
  });

  it('of an arrow end in a head that grows with the line, but never past its tail', () => {
    const head = (length, width) =>
      pathBounds(shapeArtwork(shapeFrom('arrow', at(0, 0), at(length, 0), PLAIN), DEFAULT_SHAPE, width).tip);
    expect(head(100, 4)).toMatchObject({ x: 80, width: 20 });
    expect(head(100, 8)).toMatchObject({ x: 60, width: 40 });
    expect(head(10, 8)).toMatchObject({ x: 0, width: 10 });
  });
});

describe('the diamond handles', () => {
  function settingAfter(shape, settings, to) {
    let changed;
    const [handle] = formHandles(
      shape,
      { ...DEFAULT_SHAPE, ...settings },
      (changes) => (changed = changes),
      1,
    );
    handle.drag(to ?? handle.at, PLAIN);
    return changed;
  }

  it('round a rectangle, from sharp to half circles', () => {
    expect(settingAfter(boxed('rectangle'), { radius: 12 })).toEqual({ radius: 12 });
    expect(settingAfter(boxed('rectangle'), { radius: 12 }, at(0, 0))).toEqual({ radius: 0 });
    expect(settingAfter(boxed('rectangle'), {}, at(130, 110))).toEqual({ radius: 50 });
  });

  it('set how deep the notches of a star are', () => {
    expect(settingAfter(boxed('star'), { innerRadius: 0.7 }).innerRadius).toBeCloseTo(0.7);
    expect(settingAfter(boxed('star'), {}, at(80, 70))).toEqual({ innerRadius: 0.05 });
  });

  it('cut a slice from an ellipse, and make it whole again', () => {
    const pull = (shape, id, to) =>
      named(formHandles(shape, DEFAULT_SHAPE, undefined, 1), id).drag(to, PLAIN);
    const cut = pull(boxed('ellipse'), 'end', at(80, 0));
    expect(cut.sweep).toBeCloseTo(1.5 * Math.PI);
    expect(pull(cut, 'start', at(80, 200)).sweep).toBeCloseTo(Math.PI);
    expect(pull(cut, 'end', at(130, 72)).sweep).toBe(2 * Math.PI);
  });
});
