// The same anti-aliased figures, drawn on the processor by the drawing context, Canvas 2D and CanvasKit.
import CanvasKitInit from 'canvaskit-wasm';
import canvasKitUrl from 'canvaskit-wasm/bin/canvaskit.wasm?url';
import { render } from '@/engine/document/render';
import { imageNode } from '@/engine/document/scene';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { Context } from '@/engine/vector/context';
import { PathBuilder } from '@/engine/vector/path';
import { race } from '../measure.js';
import { startEngine } from '../page.js';

const CANVAS = { x: 0, y: 0, width: 1024, height: 1024 };
const COUNTS = { 16: 4000, 64: 1000, 256: 150 };
const POLYGON_CORNERS = 10;
const STROKE_CURVES = 3;
const STROKE_WIDTH = 3;
const ROUNDS = 5;
/** In 8-bit levels, on average. The three anti-alias differently. */
const MOST_DIFFERENCE = 2;

/** The same figures on every run and for every renderer. */
function figures(size, count) {
  let seed = size;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const byte = () => Math.floor(random() * 256) / 255;
  return Array.from({ length: count }, (_, index) => {
    const x = random() * (CANVAS.width - size);
    const y = random() * (CANVAS.height - size);
    const points = (length) =>
      Array.from({ length }, () => ({ x: x + random() * size, y: y + random() * size }));
    // Renderers have a short way for opaque paint, so half of it is.
    const colors = [0, 1, 2].map(() => ({ r: byte(), g: byte(), b: byte(), a: index % 2 ? 1 : 0.6 }));
    return { x, y, size, colors, corners: points(POLYGON_CORNERS), controls: points(1 + 3 * STROKE_CURVES) };
  });
}

/** `path` is any of the three builders, and `curveTo` its name for a cubic. */
function trace(path, shape, { corners, controls }, curveTo = 'cubicTo') {
  const points = shape === 'polygons' ? corners : controls;
  path.moveTo(points[0].x, points[0].y);
  if (shape === 'polygons') {
    for (let at = 1; at < points.length; at++) path.lineTo(points[at].x, points[at].y);
  } else {
    for (let at = 1; at < points.length; at += 3) {
      path[curveTo](
        points[at].x,
        points[at].y,
        points[at + 1].x,
        points[at + 1].y,
        points[at + 2].x,
        points[at + 2].y,
      );
    }
  }
  return path;
}

// Each renderer prepares its paths and styles beforehand. The timed part clears, draws, and waits for the pixels.

function ithaca(engine, shape, isGradient, list) {
  const prepared = list.map((figure) => {
    const { x, y, size, colors } = figure;
    const stops = colors.map((color, index) => ({ offset: index / 2, color }));
    const gradient = { kind: 'linear', from: { x, y }, to: { x: x + size, y: y + size }, stops };
    return {
      x,
      y,
      size,
      style: isGradient ? gradient : colors[0],
      path: trace(new PathBuilder(), shape, figure),
    };
  });
  let image;
  const paint = () => {
    engine.collect();
    const context = new Context(engine, TiledImage.EMPTY, CANVAS);
    context.strokeWidth = STROKE_WIDTH;
    context.fillAll('white');
    for (const { x, y, size, style, path } of prepared) {
      if (shape === 'rectangles') context.fillRect(x, y, size, size, style);
      else if (shape === 'circles') context.fillCircle(x + size / 2, y + size / 2, size / 2, style);
      else if (shape === 'polygons') context.fillPath(path, style);
      else context.strokePath(path, style);
    }
    image = context.finish();
  };
  return { paint, pixels: () => render(engine, [imageNode('layer', image)], CANVAS).data };
}

function canvas2d(context, shape, isGradient, list) {
  const css = ({ r, g, b, a }) => `rgb(${r * 255} ${g * 255} ${b * 255} / ${a})`;
  const prepared = list.map((figure) => {
    const { x, y, size, colors } = figure;
    const gradient = context.createLinearGradient(x, y, x + size, y + size);
    colors.forEach((color, index) => gradient.addColorStop(index / 2, css(color)));
    return {
      x,
      y,
      size,
      style: isGradient ? gradient : css(colors[0]),
      path: trace(new Path2D(), shape, figure, 'bezierCurveTo'),
    };
  });
  const paint = () => {
    Object.assign(context, { lineWidth: STROKE_WIDTH, fillStyle: 'white' }).fillRect(
      0,
      0,
      CANVAS.width,
      CANVAS.height,
    );
    for (const { x, y, size, style, path } of prepared) {
      context[shape === 'strokes' ? 'strokeStyle' : 'fillStyle'] = style;
      if (shape === 'rectangles') context.fillRect(x, y, size, size);
      else if (shape === 'polygons') context.fill(path);
      else if (shape === 'strokes') context.stroke(path);
      else {
        context.beginPath();
        context.arc(x + size / 2, y + size / 2, size / 2, 0, 2 * Math.PI);
        context.fill();
      }
    }
    context.getImageData(0, 0, 1, 1);
  };
  return { paint, pixels: () => context.getImageData(0, 0, CANVAS.width, CANVAS.height).data };
}

function canvasKit({ kit, surface, memory }, shape, isGradient, list) {
  const channels = ({ r, g, b, a }) => kit.Color4f(r, g, b, a);
  const prepared = list.map((figure) => {
    const { x, y, size, colors } = figure;
    const paint = new kit.Paint();
    paint.setAntiAlias(true);
    paint.setStyle(shape === 'strokes' ? kit.PaintStyle.Stroke : kit.PaintStyle.Fill);
    paint.setStrokeWidth(STROKE_WIDTH);
    paint.setStrokeMiter(10);
    if (isGradient)
      paint.setShader(
        kit.Shader.MakeLinearGradient(
          [x, y],
          [x + size, y + size],
          colors.map(channels),
          null,
          kit.TileMode.Clamp,
        ),
      );
    else paint.setColor(channels(colors[0]));
    return { x, y, size, paint, path: trace(new kit.PathBuilder(), shape, figure).detachAndDelete() };
  });
  const canvas = surface.getCanvas();
  const paintAll = () => {
    canvas.clear(kit.WHITE);
    for (const { x, y, size, paint, path } of prepared) {
      if (shape === 'rectangles') canvas.drawRect4f(x, y, x + size, y + size, paint);
      else if (shape === 'circles') canvas.drawCircle(x + size / 2, y + size / 2, size / 2, paint);
      else canvas.drawPath(path, paint);
    }
    surface.flush();
  };
  return { paint: paintAll, pixels: () => memory.toTypedArray() };
}

async function loadCanvasKit() {
  const kit = await CanvasKitInit({ locateFile: () => canvasKitUrl });
  const memory = kit.Malloc(Uint8Array, CANVAS.width * CANVAS.height * 4);
  // Premultiplied, because Skia's quick blitters need that. MakeSurface would give straight alpha.
  const info = {
    ...CANVAS,
    colorType: kit.ColorType.RGBA_8888,
    alphaType: kit.AlphaType.Premul,
    colorSpace: kit.ColorSpace.SRGB,
  };
  return { kit, memory, surface: kit.MakeRasterDirectSurface(info, memory, CANVAS.width * 4) };
}

function checkPictures(job, renderers) {
  const [ours, ...others] = renderers.map((renderer) => renderer.pixels());
  for (const theirs of others) {
    const difference =
      ours.reduce((sum, value, index) => sum + Math.abs(value - theirs[index]), 0) / ours.length;
    if (!(difference <= MOST_DIFFERENCE))
      throw new Error(`${job}: the pictures differ by ${difference} levels on average.`);
  }
}

export default async function vector() {
  const engine = await startEngine();
  const skia = await loadCanvasKit();
  const context = new OffscreenCanvas(CANVAS.width, CANVAS.height).getContext('2d', {
    willReadFrequently: true,
  });

  const results = ['rectangles', 'circles', 'polygons', 'strokes'].flatMap((shape) =>
    Object.entries(COUNTS).flatMap(([size, count]) =>
      ['solid', 'gradient'].map((style) => {
        const job = `${count} ${shape} of ${size} px, ${style}`;
        const scene = [shape, style === 'gradient', figures(Number(size), count)];
        const renderers = [ithaca(engine, ...scene), canvas2d(context, ...scene), canvasKit(skia, ...scene)];
        const [ours, browser, kit] = race(
          renderers.map((renderer) => renderer.paint),
          ROUNDS,
        );
        checkPictures(job, renderers);
        return { job, style, ours, browser, kit };
      }),
    ),
  );

  const speedup = (rows, rival) =>
    Math.exp(rows.reduce((sum, row) => sum + Math.log(row[rival] / row.ours), 0) / rows.length);
  const mean = (job, rows) => ({
    job,
    result: `${speedup(rows, 'browser').toFixed(2)}x Canvas 2D, ${speedup(rows, 'kit').toFixed(2)}x CanvasKit`,
  });
  return [
    ...results.map(({ job, ours, browser, kit }) => ({
      job,
      result: `${ours.toFixed(1)} ms, Canvas 2D ${browser.toFixed(1)} ms, CanvasKit ${kit.toFixed(1)} ms`,
    })),
    ...['solid', 'gradient'].map((style) =>
      mean(
        `Geometric mean, ${style}`,
        results.filter((row) => row.style === style),
      ),
    ),
    { ...mean('Geometric mean', results), target: 'level with CanvasKit', met: speedup(results, 'kit') >= 1 },
  ];
}
