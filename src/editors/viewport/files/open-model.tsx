import { createDocument } from '@/engine/document/document';
import type { Block } from '@/engine/pixels/block';
import { readGltf, writeGlb } from '@/io/formats/model/glb';
import { readObj } from '@/io/formats/model/obj';
import { isPaintable, paintableSkins } from '@/io/formats/model/parts';
import { type Shape, shapeModel } from '@/io/formats/model/shapes';
import { type Skin, skinOf } from '@/io/formats/model/skins';
import { naming } from '@/io/formats/reading';
import { checkFileSize } from '@/io/formats/registry';
import { askFor } from '@/shell/overlays/ask';
import type { Workspace } from '../../painter/workspace';
import { NEW_MODEL, PREVIEW } from '../model-commands';
import { BlankTextureDialog } from './BlankTextureDialog';
import { partsOf } from './model-parts';
import { BLANK_SIDE, decodeTexture, freshSheet, SIZE_QUESTION } from './sheets';

const SHAPE_QUESTION = {
  label: 'Shape',
  value: 'cube',
  choices: ['Cube', 'Sphere', 'Cylinder', 'Plane'].map((label) => ({ value: label.toLowerCase(), label })),
};

function openOn(
  { engine, keeper }: Workspace,
  name: string,
  file: Blob,
  skin: Skin,
  start: Block | number,
): void {
  const { texture, layers, ...size } = freshSheet(engine, skin, start, 0);
  const model = { file, texture, shelved: [] };
  keeper.open('Open model', { ...createDocument(name, size, []), layers, layersMade: layers.length, model });
}

/** Opens the one of `models`, which are among `files`. Resolves with the notes on what could not be kept. */
export function openModel(
  workspace: Workspace,
  models: readonly File[],
  files: readonly File[],
  mayAsk: boolean,
): Promise<string[]> {
  const { dialogs, jobs } = workspace.toolkit;
  const source = models[0]!;
  if (models.length > 1) throw new Error(`These files hold ${models.length} models. Open one at a time.`);
  return jobs.run(`Opening ${source.name}`, (control) =>
    naming(source, async () => {
      checkFileSize(source);
      const { gltf, notes } = /\.obj$/i.test(source.name)
        ? await readObj(source, files)
        : { gltf: await readGltf(source, files), notes: [] };
      const file = writeGlb(gltf);
      checkFileSize(file);
      const parts = await partsOf(file);
      const skins = paintableSkins(parts);
      if (!parts.every(isPaintable))
        notes.push('Some of the model’s meshes have no UVs, so they take no paint.');
      const skin = skins.find(({ picture }) => picture) ?? skins[0]!;
      const decoded = skin.picture && (await decodeTexture(skin.picture, control));
      control.signal.throwIfAborted();

      const name = source.name.replace(/\.\w+$/, '').trim() || 'Untitled';
      const open = (start: Block | number): void => openOn(workspace, name, file, skin, start);
      if (decoded || !mayAsk) open(decoded?.block ?? BLANK_SIDE);
      else dialogs.show((close) => <BlankTextureDialog name={name} onChoose={open} onClose={close} />);
      return [...notes, ...(decoded?.notes ?? [])];
    }),
  );
}

export function newModel(workspace: Workspace, shape: Shape, size: number): void {
  const { name, gltf } = shapeModel(shape, 'apart');
  openOn(workspace, name, writeGlb(gltf), skinOf(gltf, 0), size);
}

export function putOnShape({ session }: Workspace, shape: Shape): void {
  const { gltf } = shapeModel(shape, 'whole');
  const model = { file: writeGlb(gltf), texture: skinOf(gltf, 0).texture, shelved: [] };
  session.edit('Put on a shape', ({ document }) => ({ document: { ...document, model } }));
}

export const askForNewModel = ({ toolkit }: Workspace): void =>
  askFor(toolkit, NEW_MODEL, { shape: SHAPE_QUESTION, size: SIZE_QUESTION }, ({ shape, size }) => ({
    shape: shape as Shape,
    size: Number(size),
  }));

export const askForShape = ({ toolkit }: Workspace): void =>
  askFor(toolkit, PREVIEW, { shape: SHAPE_QUESTION }, ({ shape }) => ({ shape: shape as Shape }));
