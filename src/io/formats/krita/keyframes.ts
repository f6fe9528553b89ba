import { checkRange, LIMITS } from '@/engine/document/limits';
import type { Point } from '@/engine/pixels/geometry';
import type { OutlineExposure, PictureId } from '../contents';
import { childOf, elementsOf, numberOf, type XmlElement } from '../layered/xml';

export const offsetOf = (element: XmlElement | undefined): Point => ({
  x: Math.round(numberOf(element, 'x', 0)),
  y: Math.round(numberOf(element, 'y', 0)),
});

/** A drawing holds until the next, and the last one to the end of the play range. Clones become links. */
export async function exposuresOf(
  channel: XmlElement,
  layer: XmlElement,
  frameCount: number,
  send: (part: string, offset: Point) => Promise<PictureId>,
): Promise<OutlineExposure[]> {
  const keys = elementsOf(channel)
    .map((key) => ({
      time: Math.round(numberOf(key, 'time', 0)),
      part: key.attributes.frame ?? '',
      offset: offsetOf(childOf(key, 'offset') ?? layer),
    }))
    .sort((a, b) => a.time - b.time);
  for (const { time } of keys) checkRange('The frame of a drawing', time + 1, 1, LIMITS.frames);
  const sent = new Map<string, PictureId>();
  const exposures: OutlineExposure[] = [{ length: keys[0]?.time ?? 0 }];
  for (const [index, { time, part, offset }] of keys.entries()) {
    const id = `${offset.x},${offset.y},${part}`;
    const picture = sent.get(id) ?? (await send(part, offset));
    sent.set(id, picture);
    exposures.push({ picture, length: (keys[index + 1]?.time ?? Math.max(frameCount, time + 1)) - time });
  }
  return exposures.filter(({ length }) => length > 0);
}
