export const BADGE_SIDE = 12;
/** The same in both themes, like the thumbnails that they lie on. */
const GROUND = '#3b6ce0';

const SIGNS = {
  linked:
    'M3.5 3.5h2a1.5 1.5 0 0 1 0 3h-2a1.5 1.5 0 0 1 0-3M6.5 5.5h2a1.5 1.5 0 0 1 0 3h-2a1.5 1.5 0 0 1 0-3',
  pinned: 'M4.5 2.5h3v3l1.5 2h-6l1.5-2zM6 7.5v3',
};

const made = new Map<string, ImageBitmap>();

/** The small mark on the thumbnail of a linked or pinned drawing, in the screen's own pixels. */
export function badge(kind: keyof typeof SIGNS): ImageBitmap {
  const key = `${kind} ${devicePixelRatio}`;
  const known = made.get(key);
  if (known) return known;
  const side = Math.round(BADGE_SIDE * devicePixelRatio);
  const context = new OffscreenCanvas(side, side).getContext('2d')!;
  context.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(context, { fillStyle: GROUND, strokeStyle: 'white' });
  context.roundRect(0, 0, BADGE_SIDE, BADGE_SIDE, 3);
  context.fill();
  context.stroke(new Path2D(SIGNS[kind]));
  const picture = context.canvas.transferToImageBitmap();
  made.set(key, picture);
  return picture;
}
