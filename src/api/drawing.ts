import { checkPictureSize } from '@/engine/document/limits';
import { Block } from '@/engine/pixels/block';
import { blockToTiles } from '@/engine/pixels/block-to-tiles';
import { rectOf, type Size } from '@/engine/pixels/geometry';
import type { Marker } from '@/engine/pixels/marker';
import type { PixelEngine, Root } from '@/engine/pixels/pixel-engine';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { Context } from '@/engine/vector/context';
import {
  readGeometry,
  readMatrix,
  readPathData,
  readPlace,
  readPoint,
  readRect,
  SETTING_READERS,
  styleReader,
} from '@/engine/vector/read-drawing';
import {
  isObject,
  objectOf,
  optional,
  readBoolean,
  type Reader,
  readNumber,
  refuse,
} from '@/engine/vector/readers';
import type { Picture, Style } from '@/engine/vector/style';
import type { DrawingContext } from './drawing-types';

const readSide: Reader<number> = (value, name) =>
  Number.isInteger(value) ? Number(value) : refuse(value, name, 'a whole number');

const readPixels = objectOf({
  width: readSide,
  height: readSide,
  data: (value, name) =>
    value instanceof Uint8ClampedArray
      ? (value as Uint8ClampedArray<ArrayBuffer>)
      : refuse(value, name, 'a Uint8ClampedArray'),
});

const readPictureFields = objectOf({ image: readPixels, area: optional(readRect) });

const readCookie: Reader<symbol> = (value, name) =>
  typeof value === 'symbol' ? value : refuse(value, name, 'what saveGuarded returned');

/** Copies a script's pictures into tiles, and keeps those alive while it draws. */
class Pictures implements Root {
  private readonly images: TiledImage[] = [];

  constructor(private readonly engine: PixelEngine) {}

  readonly read: Reader<Picture> = (value, name) => {
    const { image: pixels, area = rectOf(pixels) } = readPictureFields(value, name);
    checkPictureSize(pixels);
    let image = TiledImage.EMPTY;
    const block = new Block(pixels.width, pixels.height, { data: pixels.data });
    for (const progress of blockToTiles(this.engine.store, block)) image = progress.image;
    this.images.push(image);
    return { image, area };
  };

  markTiles(marker: Marker): void {
    for (const image of this.images) marker.keep(image.root);
  }
}

type Method = {
  [Name in keyof DrawingContext]: DrawingContext[Name] extends (...args: never[]) => unknown ? Name : never;
}[keyof DrawingContext];

/** For each public method, the readers of its parameters by name, in order. */
function parametersOf(
  picture: Reader<Picture>,
  readStyle: Reader<Style>,
): Record<Method, Record<string, Reader<unknown>>> {
  const style = optional(readStyle);
  const point = { x: readNumber, y: readNumber };
  const rect = { ...point, width: readNumber, height: readNumber };
  return {
    fill: { shape: readGeometry, style },
    stroke: { shape: readGeometry, style },
    fillPath: { path: readPathData, style },
    strokePath: { path: readPathData, style },
    fillRect: { ...rect, style },
    fillCircle: { ...point, radius: readNumber, style },
    fillAll: { style },
    fillMask: { mask: picture, corner: readPoint, style },
    clearAll: {},
    clearRect: rect,
    blit: { picture, to: readPlace },
    swapStyles: { withAlphas: optional(readBoolean) },
    translate: point,
    scale: { x: readNumber, y: optional(readNumber) },
    rotate: { angle: readNumber },
    transform: { matrix: readMatrix },
    setTransform: { matrix: readMatrix },
    resetTransform: {},
    userToMeta: {},
    clipToRect: { rect: readRect },
    restoreClip: {},
    save: {},
    saveGuarded: {},
    restore: { cookie: optional(readCookie) },
  };
}

/** What a script gets: the listed members alone, which check all that comes in and let nothing of the engine out. */
function facadeOf(open: () => Context, readPicture: Reader<Picture>): DrawingContext {
  const facade = {};
  const readStyle = styleReader(readPicture);
  const settings: Record<Exclude<keyof DrawingContext, Method>, Reader<unknown>> = {
    ...SETTING_READERS,
    fillStyle: readStyle,
    strokeStyle: readStyle,
  };
  /** For each copy of a style, the object that the script gave. */
  const originals = new WeakMap<object, unknown>();

  for (const [name, read] of Object.entries(settings)) {
    Object.defineProperty(facade, name, {
      enumerable: true,
      get(): unknown {
        const value: unknown = Reflect.get(open(), name);
        if (Array.isArray(value)) return value.slice();
        return isObject(value) ? originals.get(value) : value;
      },
      set(value: unknown) {
        const context = open();
        const copy = read(value, name);
        if (isObject(copy)) originals.set(copy, value);
        Reflect.set(context, name, copy);
      },
    });
  }
  for (const [name, readers] of Object.entries(parametersOf(readPicture, readStyle))) {
    const parameters = Object.entries(readers);
    const value = (...args: unknown[]): unknown => {
      const context = open();
      const checked = parameters.map(([parameter, read], index) =>
        read(args[index], `${name}: ${parameter}`),
      );
      return Reflect.apply(context[name as Method].bind(context), undefined, checked);
    };
    Object.defineProperty(facade, name, { enumerable: true, value });
  }
  // Frozen, so that in strict code a misspelled setting throws.
  return Object.freeze(facade) as DrawingContext;
}

/** Returns `base` with all that `paint` draws on it. If `paint` throws, nothing is left behind. */
export function drawOn(
  engine: PixelEngine,
  base: TiledImage,
  canvas: Size,
  paint: (context: DrawingContext) => void,
): TiledImage {
  if (typeof paint !== 'function') refuse(paint, 'paint', 'a function that takes the drawing context');
  const context = new Context(engine, base, canvas);
  const pictures = new Pictures(engine);
  const removeRoot = engine.addRoot(pictures);
  let isOpen = true;
  const open = (): Context => {
    if (!isOpen) throw new Error('A drawing context can only be used during the call that it was handed to.');
    return context;
  };
  try {
    const result: unknown = paint(facadeOf(open, pictures.read));
    if (result instanceof Promise)
      throw new TypeError('paint must not be async. Await what it needs first, and then draw.');
    return context.finish();
  } finally {
    isOpen = false;
    context.dispose();
    removeRoot();
  }
}
