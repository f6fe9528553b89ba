import type { Document } from '@/engine/document/document';
import { checkPictureSize } from '@/engine/document/limits';
import { renderRows } from '@/engine/document/render';
import { sceneOf } from '@/engine/document/scene';
import { Block } from '@/engine/pixels/block';
import { rectOf } from '@/engine/pixels/geometry';
import type { PixelEngine } from '@/engine/pixels/pixel-engine';
import { RGBA8 } from '@/engine/pixels/pixel-format';
import { contentOf } from '@/io/formats/model/companions';
import { readGltf, writeGlb } from '@/io/formats/model/glb';
import { pictureOf, setPicture } from '@/io/formats/model/skins';
import { writePng } from '@/io/formats/pictures';
import type { EncodedFile, Progress } from '@/io/formats/types';
import { inSlices } from '@/io/slices';
import { hasSamePixels, restoreClearColors } from './original-pixels';
import { decodeTexture, sheetsOf } from './sheets';

/** A texture that was not changed keeps its own file. */
export async function exportGlb(
  engine: PixelEngine,
  document: Document,
  { signal, onProgress }: Progress,
): Promise<EncodedFile> {
  if (!document.model)
    throw new Error('This document has no 3D model. Open one, or put the picture on a shape.');
  const gltf = await readGltf(document.model.file);
  const sheets = sheetsOf(document, document.model);
  for (const [index, sheet] of sheets.entries()) {
    checkPictureSize(sheet);
    const painted = new Block(sheet.width, sheet.height);
    await inSlices(renderRows(engine, sceneOf(sheet.layers, 0), rectOf(sheet), painted), signal);
    const original = pictureOf(gltf, sheet.texture);
    const before = original && (await decodeTexture(original, { signal })).block.to(RGBA8);
    if (before) restoreClearColors(painted, before);
    if (!before || !hasSamePixels(painted, before))
      setPicture(
        gltf,
        sheet.texture,
        await contentOf((await writePng(painted, { scale: 1 }, { signal })).blob),
      );
    onProgress?.((index + 1) / sheets.length);
  }
  return { blob: writeGlb(gltf), extension: 'glb', notes: [] };
}
