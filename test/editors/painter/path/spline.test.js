import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splineGrip, splineHandles } from '@/editors/painter/path/path-grips';
import { anchorAt, splitAt, spotNear, withoutAnchor, withToggledAnchor } from '@/editors/painter/path/spline';

const at = (x, y) => ({ x, y });
const NONE = at(0, 0);
const ALT = { altKey: true };
const near = (x, y) => ({ x: expect.closeTo(x), y: expect.closeTo(y) });

const wave = {
  anchors: [anchorAt(at(0, 100)), anchorAt(at(100, 0), at(40, 0)), anchorAt(at(200, 100), at(0, 30))],
  isClosed: false,
};
const handle = (spline, id) => splineHandles(spline).find((each) => each.id === id);

describe('pressing beside the handles', () => {
  it('adds a corner by a click, and a smooth point by a drag', () => {
    const grip = splineGrip(wave, at(300, 50), 5);
    expect(grip.click().anchors[3]).toEqual({ at: at(300, 50), before: NONE, after: NONE });
    expect(grip.drag(at(320, 60), {}).anchors[3]).toEqual({
      at: at(300, 50),
      before: at(-20, -10),
      after: at(20, 10),
    });
  });

  it('keeps the new piece level with Shift', () => {
    expect(splineGrip(wave, { ...at(300, 106), shiftKey: true }, 5).click().anchors[3].at).toEqual(
      at(300, 100),
    );
  });

  it('starts another path only once this one is closed', () => {
    expect(splineGrip(wave, at(300, 50), 5).startsAnew).toBe(false);
    expect(splineGrip({ ...wave, isClosed: true }, at(300, 50), 5).startsAnew).toBe(true);
  });

  it('inserts a corner on a straight piece', () => {
    const line = { anchors: [anchorAt(at(0, 0)), anchorAt(at(4000, 0))], isClosed: false };
    expect(splineGrip(line, at(700, 1), 2).click().anchors[1]).toEqual({
      at: { x: expect.closeTo(700, 0), y: 0 },
      before: NONE,
      after: NONE,
    });
  });

  it('moves the whole path with Alt', () => {
    const { anchors } = splineGrip(wave, { ...at(300, 50), ...ALT }, 5).drag(at(310, 45), ALT);
    expect(anchors.map((anchor) => anchor.at)).toEqual([at(10, 95), at(110, -5), at(210, 95)]);
  });
});

describe('the handles', () => {
  it('of a smooth point turn together, each keeping its length', () => {
    expect(handle(wave, '1 after').drag(at(100, 10), {}).anchors[1]).toMatchObject({
      before: near(0, -40),
      after: at(0, 10),
    });
  });

  it('stay apart once Alt has split them', () => {
    const split = handle(wave, '1 after').drag(at(100, 10), ALT);
    expect(handle(split, '1 after').drag(at(90, 10), {}).anchors[1].before).toEqual(at(-40, 0));
  });

  it('close the path at its first point, and end the curve at its last', () => {
    expect(handle(wave, '0').click({}).isClosed).toBe(true);
    expect(handle(wave, '2').click({}).anchors[2]).toMatchObject({ before: at(0, -30), after: NONE });
  });

  it('can be taken from a point and given back', () => {
    const sharp = withToggledAnchor(wave, 1);
    expect(sharp.anchors[1]).toMatchObject({ before: NONE, after: NONE });
    expect(withToggledAnchor(sharp, 1).anchors[1]).toMatchObject({ before: at(-50, 0), after: at(50, 0) });
  });
});

it('keeps its curve when a point is inserted, also on the closing piece', () => {
  const loop = { ...wave, isClosed: true };
  const spot = fc.record({ index: fc.nat(2), t: fc.double({ min: 0.05, max: 0.95, noNaN: true }) });
  fc.assert(
    fc.property(spot, spot, (inserted, probe) => {
      const split = splitAt(loop, inserted);
      expect(split.anchors).toHaveLength(4);
      expect(spotNear(split, splitAt(loop, probe).anchors[probe.index + 1].at, 0.01)).toBeDefined();
    }),
  );
});

it('opens when a single point is left', () => {
  const pair = withoutAnchor({ ...wave, isClosed: true }, 1);
  expect(pair.isClosed).toBe(true);
  expect(withoutAnchor(pair, 0)).toEqual({ anchors: [wave.anchors[2]], isClosed: false });
});
