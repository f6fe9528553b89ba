import { describe, expect, test, vi } from 'vitest';
import { boxOf, caretOf, indexNear } from '@/editors/texture/text/draft';
import { renderDraft } from '@/editors/texture/text/render-draft';
import { rangeAt } from '@/editors/texture/text/text-gestures';
import { typeset } from '@/editors/texture/text/typeset';
import { createDocument } from '@/engine/document/document';
import { findTextLayer } from '@/engine/document/text-layers';
import { stillTrack } from '@/engine/document/track';
import { bytesAt, CANVAS, engine } from '../../../engine/vector/support';
import { blockOf, libraryOver, serveFont } from './support';

vi.stubGlobal('fetch', serveFont);

const library = libraryOver();
const START = {
  document: createDocument('Test', CANVAS, [{ name: 'Paper', track: stillTrack() }]),
  layerId: 'layer-1',
};
const draftOf = async (block, layerId) => ({ block, layerId, typeset: await typeset(library, block) });
const render = (draft, state = START, report = expect.unreachable) =>
  renderDraft(engine, draft, state, report);
const layerOf = ({ document, layerId }) => findTextLayer(document, layerId);
const rowOf = (state, y) =>
  Array.from({ length: CANVAS.width }, (_, x) => bytesAt(layerOf(state).track.image, x, y));
const countOf = (row, color) => row.filter((pixel) => String(pixel) === String(color)).length;
const widthOf = (row) => row.reduce((sum, [, , , alpha]) => sum + alpha / 255, 0);

describe('a draft', () => {
  test.each([
    ['left', 0],
    ['center', 0.5],
    ['right', 1],
  ])('aligned %s has its anchor at that edge', async (align, share) => {
    const { x, width } = boxOf(await draftOf(blockOf('Wide line\ni', { align })));
    expect(x + width * share).toBeCloseTo(20);
  });

  test('finds each caret again from where it is drawn', async () => {
    const draft = await draftOf(blockOf('office\nשלום', { align: 'center', letterSpacing: 0.1 }));
    for (let index = 0; index <= draft.block.content.length; index++) {
      const { x, y, height } = caretOf(draft, index);
      expect(indexNear(draft, { x, y: y + height / 2 })).toBe(index);
    }
  });

  test('gets its outline outside the letters', async () => {
    const [plain, outlined] = [
      rowOf(render(await draftOf(blockOf('I'))), 45),
      rowOf(render(await draftOf(blockOf('I', { outlineWidth: 5 }))), 45),
    ];
    expect(countOf(plain, [0, 0, 0, 255])).toBeGreaterThan(1);
    expect(countOf(outlined, [0, 0, 0, 255])).toBe(countOf(plain, [0, 0, 0, 255]));
    expect(widthOf(outlined) - widthOf(plain)).toBeCloseTo(10, 1);
  });

  test('that is blank or unchanged leaves the document alone', async () => {
    expect(render(await draftOf(blockOf(' \n'))).document).toBe(START.document);
    const typed = render(await draftOf(blockOf('Hi')));
    expect(render(await draftOf(blockOf('Hi'), typed.layerId), typed).document).toBe(typed.document);
  });

  test('without its font keeps its pixels until it is changed, and its font name even then', async () => {
    const block = blockOf('Hi', { font: 'Gone' });
    const typed = render({ ...(await draftOf(blockOf('Hi', { font: 'Lora' }))), block });
    expect(render(await draftOf(block, typed.layerId), typed).document).toBe(typed.document);
    const changed = render(await draftOf({ ...block, content: 'Ho' }, typed.layerId), typed);
    expect(layerOf(changed).text).toMatchObject({
      block: { font: 'Gone', content: 'Ho' },
      isProvisional: true,
    });
  });

  test('that was applied without any font is drawn when it is next opened', async () => {
    const offline = render({ block: blockOf('I'), failure: 'Offline' });
    expect(countOf(rowOf(offline, 45), [0, 0, 0, 0])).toBe(CANVAS.width);
    const online = render(await draftOf(blockOf('I'), offline.layerId), offline);
    expect(rowOf(online, 45)).toEqual(rowOf(render(await draftOf(blockOf('I'))), 45));
    expect(layerOf(online).text.isProvisional).toBe(false);
  });

  test('that the context refuses is reported, and keeps its text', async () => {
    const report = vi.fn();
    const refused = render(await draftOf(blockOf('Far', { anchor: { x: 1e12, y: 0 } })), START, report);
    expect(report).toHaveBeenCalledOnce();
    expect(layerOf(refused).text).toMatchObject({ block: { content: 'Far' }, isProvisional: true });
  });
});

test.each([
  [2, 1, ''],
  [0, 2, 'one'],
  [3, 2, 'one'],
  [4, 2, 'two'],
  [7, 2, 'two'],
  [8, 2, ''],
  [9, 2, 'שלום'],
  [5, 3, 'one two'],
  [9, 3, 'שלום עולם'],
])('at index %i, %i clicks select %j', (index, clicks, selected) => {
  const content = 'one two\n\nשלום עולם';
  expect(content.slice(...rangeAt(content, index, clicks))).toBe(selected);
});
