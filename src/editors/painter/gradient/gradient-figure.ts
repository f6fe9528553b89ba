import type { StoreApi } from 'zustand';
import { toHex } from '@/engine/pixels/color';
import { distance, type Size } from '@/engine/pixels/geometry';
import { PathBuilder } from '@/engine/vector/path';
import { toPath } from '@/engine/vector/shapes';
import type { Gradient } from '@/engine/vector/style';
import type { Colors } from '../color/colors';
import { drawOn } from '../tools/draw-on';
import { type Figure, type Handle, moving } from '../tools/handles/figure';
import {
  distanceToSegment,
  endHandles,
  movedSegment,
  type Segment,
  segmentAcross,
  segmentFrom,
} from '../tools/handles/segment';
import { bearing, between, minus, rounded, shareAlong } from '../tools/handles/vectors';
import type { Workspace } from '../workspace';
import { SET_GRADIENT } from './gradient-commands';
import type { GradientSettings } from './gradient-settings';
import { colorOf, followsColors, type Stop, withStop } from './stops';

/** A gradient covers every pixel, and its preview and the one before it have to fit in memory together. */
const MOST_MEGAPIXELS = 150;

function checkCanvas({ width, height }: Size): void {
  const megapixels = Math.ceil((width * height) / 1e6);
  if (megapixels > MOST_MEGAPIXELS)
    throw new RangeError(
      `A gradient can cover at most ${MOST_MEGAPIXELS} megapixels, and this canvas has ${megapixels.toLocaleString('en-US')}.`,
    );
}

/** A radial or conic gradient has its center at `from`. */
export function gradientStyle({ from, to }: Segment, settings: GradientSettings, colors: Colors): Gradient {
  const { kind, extend, dither } = settings;
  const stops = settings.stops.map((stop) => ({ offset: stop.offset, color: colorOf(stop, colors) }));
  if (kind === 'linear') return { kind, stops, dither, extend, from, to };
  if (kind === 'radial') return { kind, stops, dither, extend, center: from, radius: distance(from, to) };
  return { kind, stops, dither, center: from, angle: bearing(minus(to, from)) };
}

export function gradientFigure(workspace: Workspace, settings: StoreApi<GradientSettings>): Figure<Segment> {
  const { colors, engine, session, toolkit } = workspace;
  const setStops = (stops: Stop[]): void => toolkit.commands.run(SET_GRADIENT, { stops });

  /** A conic gradient's stops lie around its center, not along the line. */
  function stopHandles(segment: Segment): Handle<Segment>[] {
    const { kind, stops } = settings.getState();
    if (kind === 'conic') return [];
    return stops.flatMap((stop, index): Handle<Segment>[] => {
      if (stop.offset === 0 || stop.offset === 1) return [];
      return [
        {
          id: `stop ${index}`,
          at: between(segment.from, segment.to, stop.offset),
          look: 'diamond',
          color: toHex(colorOf(stop, colors.getState())),
          drag(to) {
            setStops(withStop(stops, index, { offset: shareAlong(segment.from, segment.to, to) }));
            return segment;
          },
          restore: () => setStops(stops),
        },
      ];
    });
  }

  return {
    toolId: 'gradient',
    inputs: [settings, colors],
    inks: () =>
      settings
        .getState()
        .stops.flatMap(({ color }) => (followsColors(color) ? [colors.getState()[color]] : [])),
    label: () => 'Gradient',
    check: () => checkCanvas(session.document),
    handles: (segment) => [...endHandles(segment), ...stopHandles(segment)],
    moved: movedSegment,

    placed(_, center, size) {
      const across = segmentAcross(center, 2 * size);
      return {
        startsAnew: true,
        model: settings.getState().kind === 'linear' ? across : { ...across, from: center },
      };
    },

    paint: (segment, image) =>
      drawOn(engine, image, session.document, (context) => {
        context.globalAlpha = settings.getState().opacity;
        context.fillAll(gradientStyle(segment, settings.getState(), colors.getState()));
      }),

    guide({ from, to }) {
      const guide = new PathBuilder().add(toPath({ kind: 'line', from, to }));
      if (settings.getState().kind !== 'radial') return guide;
      return guide.add(toPath({ kind: 'circle', ...from, radius: distance(from, to) }));
    },

    grip(segment, pointer, reach) {
      if (segment && distanceToSegment(segment, pointer) <= reach)
        return moving(pointer, (offset) => movedSegment(segment, offset));
      const isLinear = settings.getState().kind === 'linear';
      return {
        startsAnew: true,
        drag: (to, { shiftKey, altKey }) =>
          segmentFrom(rounded(pointer), to, { shiftKey, altKey: altKey && isLinear }),
      };
    },
  };
}
