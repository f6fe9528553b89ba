// @vitest-environment jsdom
import { openStudio } from './support/studio.js';
import { describe, expect, test } from 'vitest';
import { findLayer } from '@/engine/document/layers';
import { render } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';

const LARGE = { width: 900, height: 900 };
const [BLACK, WHITE] = [0, 255];

/** The red of what the canvas shows at a point. */
function redAt({ engine, session }, x, y, frame = session.getState().frame) {
  return render(engine, sceneOf(session.shown.layers, frame), { x, y, width: 1, height: 1 }).data[0];
}

const messagesOf = ({ errors }) => errors.map(({ message }) => message);

/** Two drawings, with a dot at x = 30 and at x = 90. The playhead is on the first. */
async function twoDots(options) {
  const studio = await openStudio({ animated: true, ...options });
  await studio.run('brush.set', { size: 20, stabilizer: 0 });
  await studio.stroke([30, 50]);
  await studio.run('timeline.addDrawing');
  await studio.stroke([90, 50]);
  await studio.run('timeline.firstFrame');
  return studio;
}

describe('while the film plays', () => {
  test('the way of repeating can change', async () => {
    const studio = await twoDots();
    await studio.run('timeline.play');
    await studio.run('timeline.togglePingPong');
    const { player } = studio.toolkit.current.getState().editor;
    await studio.pass(500);
    expect(player.isPlaying).toBe(true);
    await studio.run('timeline.togglePingPong');
    await studio.pass(500);
    expect(player.isPlaying).toBe(false);
  });

  test('the pen stops it, and the whole stroke stays on one drawing', async () => {
    const studio = await twoDots();
    await studio.run('timeline.play');
    const { frame } = studio.session.getState();
    await studio.beginStroke([20, 20], [60, 20]);
    await studio.pass(130);
    studio.pointer('up', [120, 20]);
    await studio.pass(130);
    expect(studio.session.getState().frame).toBe(frame);
    expect([redAt(studio, 30, 20), redAt(studio, 110, 20), redAt(studio, 110, 20, 1 - frame)]).toEqual([
      BLACK,
      BLACK,
      WHITE,
    ]);
  });
});

describe('with the pen down', () => {
  test('deleting the layer ends the stroke, and undo brings both back', async () => {
    const studio = await twoDots();
    await studio.beginStroke([20, 20], [60, 20]);
    await studio.run('layer.delete');
    studio.pointer('move', [120, 20]);
    studio.pointer('up', [120, 20]);
    expect(studio.labels.slice(-2)).toEqual(['Brush', 'Delete layer']);
    expect(redAt(studio, 110, 20)).toBe(WHITE);
    await studio.run('edit.undo');
    expect([redAt(studio, 40, 20), redAt(studio, 110, 20)]).toEqual([BLACK, WHITE]);
  });

  test('a new document keeps its pixels', async () => {
    const studio = await twoDots();
    studio.engine.collectIfDue = () => studio.engine.collect();
    await studio.beginStroke([20, 20], [60, 20]);
    await studio.run('file.new', { width: 70, height: 70, background: 'rgb(99 0 0)' });
    expect(redAt(studio, 68, 68)).toBe(99);
  });

  test('a transform that has not moved yet starts from what an undo has left', async () => {
    const studio = await twoDots();
    await studio.stroke([30, 20]);
    await studio.run('tool.transform');
    await studio.run('work.cancel');
    studio.pointer('down', [30, 50]);
    await studio.run('edit.undo');
    studio.pointer('move', [130, 50]);
    studio.pointer('up', [130, 50]);
    await studio.run('work.apply');
    expect([redAt(studio, 130, 50), redAt(studio, 130, 20)]).toEqual([BLACK, WHITE]);
  });

  test('a shape that has not begun yet spares a layer that was hidden meanwhile', async () => {
    const studio = await twoDots();
    await studio.run('shape.rectangle');
    studio.pointer('down', [10, 10]);
    await studio.run('layer.toggleVisible');
    studio.pointer('move', [100, 80]);
    studio.pointer('up', [100, 80]);
    await studio.run('tool.brush');
    expect(studio.labels.at(-1)).toBe('Hide layer');
    expect(messagesOf(studio)).toEqual([expect.stringContaining('is hidden')]);
  });
});

describe('with live work', () => {
  test('undo takes back the transform alone, and redo brings it back', async () => {
    const studio = await twoDots();
    await studio.stroke([30, 10], [130, 10]);
    const before = studio.content();
    await studio.run('tool.transform');
    await studio.beginStroke([50, 42], [50, 72]);
    await studio.run('edit.undo');
    studio.pointer('move', [60, 20]);
    studio.pointer('up', [60, 20]);
    await studio.idle();
    expect(studio.content(studio.session.shown)).toEqual(before);
    await studio.run('edit.redo');
    expect([redAt(studio, 30, 50), redAt(studio, 30, 80)]).toEqual([WHITE, BLACK]);
  });

  test('going to another frame leaves a shape on its own drawing', async () => {
    const studio = await twoDots();
    await studio.run('shape.line');
    await studio.stroke([10, 20], [140, 20]);
    await studio.run('timeline.nextFrame');
    expect([redAt(studio, 70, 20, 0), redAt(studio, 70, 20, 1)]).toEqual([BLACK, WHITE]);
  });

  test('leaving the page asks first', async () => {
    const studio = await twoDots();
    const mayLeave = async () => {
      await studio.waitFor(studio.workspace.keeper.settled());
      return window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
    };
    await studio.run('shape.line');
    await studio.stroke([10, 20], [140, 20]);
    expect(await mayLeave()).toBe(false);
    await studio.run('work.apply');
    expect(await mayLeave()).toBe(true);
  });

  test('going to another frame keeps the text', async () => {
    const studio = await twoDots();
    await studio.run('text.new', { x: 10, y: 40 });
    studio.type('Hi');
    await studio.run('timeline.nextFrame');
    const { document, layerId, frame } = studio.session.getState();
    expect([findLayer(document.layers, layerId).layer.text.block.content, frame]).toEqual(['Hi', 1]);
  });
});

describe('during long work', () => {
  test('Cut clears the drawing that it has copied', async () => {
    const studio = await twoDots(LARGE);
    studio.start('edit.cut');
    await studio.run('timeline.nextFrame');
    expect([redAt(studio, 30, 50, 0), redAt(studio, 90, 50, 1)]).toEqual([WHITE, BLACK]);
  });

  test('Copy holds on to what an undo takes away', async () => {
    const studio = await twoDots(LARGE);
    await studio.run('select.ellipse', { x: 0, y: 0, ...LARGE });
    await studio.run('select.feather', { pixels: 200 });
    studio.start('edit.copyMerged');
    studio.start('edit.undo');
    studio.start('edit.clearHistory');
    studio.engine.collect();
    await studio.idle();
    expect(messagesOf(studio)).toEqual([]);
  });

  test('a fill that waits its turn does not land on another frame', async () => {
    const studio = await twoDots(LARGE);
    studio.start('image.flipVertical');
    studio.start('fill.at', { x: 400, y: 400 });
    await studio.run('timeline.nextFrame');
    expect(redAt(studio, 400, 400, 1)).toBe(WHITE);
    expect(messagesOf(studio)).toEqual([expect.stringContaining('Fill was stopped')]);
  });

  test('a fill that waits its turn shows no tiles that were freed', async () => {
    const studio = await twoDots(LARGE);
    await studio.run('tool.fill');
    studio.engine.collectIfDue = () => studio.engine.collect();
    studio.session.onPictureChange(() => studio.content(studio.session.shown));
    studio.start('image.flipVertical');
    studio.pointer('down', [400, 400]);
    studio.pointer('up', [500, 400]);
    await studio.idle();
    expect([messagesOf(studio), studio.labels.slice(-2)]).toEqual([[], ['Flip image', 'Fill']]);
  });
});

test('resizing a film scales each drawing and the mask', async () => {
  const studio = await twoDots();
  await studio.run('layer.addMask');
  await studio.run('select.rect', { x: 0, y: 0, width: 150, height: 50 });
  await studio.run('edit.fill');
  await studio.run('image.resize', { width: 300, height: 200 });
  const column = (x, frame) => [92, 108].map((y) => redAt(studio, x, y, frame));
  expect([column(60, 0), column(180, 1), column(60, 1)]).toEqual([
    [WHITE, BLACK],
    [WHITE, BLACK],
    [WHITE, WHITE],
  ]);
});

test('the pen paints on a model', async () => {
  const studio = await openStudio();
  await studio.run('model.new', { shape: 'cube', size: 128 });
  await studio.idle();
  for (const type of ['down', 'up']) studio.pointer(type, [160, 120], { onModel: true });
  expect([studio.editorId, studio.labels]).toEqual(['viewport', ['Brush']]);
});
