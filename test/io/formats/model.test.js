import { expect, test } from 'vitest';
import { readGltf, writeGlb } from '@/io/formats/model/glb';
import { readObj } from '@/io/formats/model/obj';
import { readParts } from '@/io/formats/model/parts';
import { shapeModel } from '@/io/formats/model/shapes';
import { pictureOf, setPicture } from '@/io/formats/model/skins';

const PNG = Uint8Array.of(0x89, 0x50, 1, 2, 3);
const TRIANGLE = new File([Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1)], 'my data.bin');
const COMPANIONS = [TRIANGLE, new File([PNG], 'Skin.PNG')];

const gltfFile = (changes) =>
  new Blob([
    JSON.stringify({
      asset: { version: '2.0' },
      scenes: [{ nodes: [0] }],
      nodes: [{ name: 'Sail', mesh: 0, scale: [-2, 1, 1], extras: { rig: 7 } }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, material: 0 }] }],
      accessors: [
        { bufferView: 0, componentType: 5126, count: 3, type: 'VEC3', min: [0, 0, 0], max: [1, 1, 0] },
        { bufferView: 1, componentType: 5126, count: 3, type: 'VEC2' },
      ],
      bufferViews: [
        { buffer: 0, byteLength: 36 },
        { buffer: 0, byteOffset: 36, byteLength: 24 },
      ],
      buffers: [{ uri: 'my%20data.bin', byteLength: 60 }],
      materials: [
        { pbrMetallicRoughness: { baseColorTexture: { index: 0 } }, extensions: { OUR_gloss: { level: 3 } } },
      ],
      textures: [{ source: 0 }],
      images: [{ uri: 'textures/skin.png' }],
      ...changes,
    }),
  ]);

const valuesOf = ({ geometry }, name) => Array.from(geometry.getAttribute(name).array, (value) => value + 0);

test('a glTF file takes in its companions, and a mirrored mesh keeps its front', async () => {
  const [part] = await readParts(await readGltf(writeGlb(await readGltf(gltfFile(), COMPANIONS))));
  expect(part.mesh.name).toBe('Sail');
  expect(part.skin.picture).toEqual(PNG);
  expect(valuesOf(part, 'position')).toEqual([0, 0, 0, 0, 1, 0, -2, 0, 0]);
  expect(valuesOf(part, 'uv')).toEqual([0, 0, 0, 1, 1, 0]);
});

test('a new picture changes nothing else in the model', async () => {
  const gltf = await readGltf(gltfFile(), COMPANIONS);
  const painted = Uint8Array.of(0x89, 0x50, 9, 9, 9, 9, 9);
  setPicture(gltf, 'image-0', painted);
  const written = await readGltf(writeGlb(gltf));
  const { nodes, meshes, accessors, materials, textures } = JSON.parse(await gltfFile().text());
  expect(written.json).toMatchObject({ nodes, meshes, accessors, materials, textures });
  expect(written.views).toEqual([...gltf.views.slice(0, 2), painted]);
});

test.each(['cube', 'sphere', 'cylinder', 'plane'])(
  'a %s gets a texture when it is painted',
  async (shape) => {
    const { gltf } = shapeModel(shape, 'apart');
    expect(pictureOf(gltf, 'material-0')).toBeUndefined();
    setPicture(gltf, 'material-0', PNG);
    expect((await readParts(await readGltf(writeGlb(gltf))))[0].skin.picture).toEqual(PNG);
  },
);

test.each([
  ['“gone.bin”', { buffers: [{ uri: 'gone.bin' }] }],
  ['fetches nothing', { images: [{ uri: 'https://example.com/far.png' }] }],
  ['Draco', { extensionsRequired: ['KHR_draco_mesh_compression'] }],
  ['no UVs', { meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }] }],
  ['cut short', { bufferViews: [{ buffer: 0, byteLength: 99 }] }],
  ['glTF 1.0', { asset: { version: '1.0' } }],
  ['no surfaces', { meshes: [] }],
])('a refusal says %s', async (cause, changes) => {
  await expect(readGltf(gltfFile(changes), COMPANIONS).then(readParts)).rejects.toThrow(cause);
});

const OBJ = new File(
  [
    'mtllib sail.mtl\r\nv 0 0 0\r\nv 1 0 0\r\nv 0 1 0\r\nvt 0 0\r\nvt 1 0\r\nvt 0 1\r\nusemtl cloth\r\nf 1/1 2/2 3/3\r\n',
  ],
  'sail.obj',
);

test('an OBJ file finds its texture behind options and folders', async () => {
  const library = new File(
    ['newmtl\tcloth\t\r\nmap_Kd -s 2 2 1 -clamp on C:\\art\\old skin.png\r\n'],
    'sail.mtl',
  );
  const { gltf, notes } = await readObj(OBJ, [library, new File([PNG], 'old skin.png')]);
  const [part] = await readParts(gltf);
  expect(notes).toEqual([]);
  expect(part.skin).toMatchObject({ name: 'cloth', picture: PNG, wrapX: 'clamp' });
  expect(valuesOf(part, 'uv')).toEqual([0, 1, 2, 1, 0, -1]);
});

test('an OBJ file without its material file opens, and names it', async () => {
  expect((await readObj(OBJ, [])).notes).toEqual([expect.stringContaining('“sail.mtl”')]);
});

test.each([
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['old Mac line ends', (text) => text.replaceAll('\n', '\r')],
  ['decimal commas', (text) => text.replaceAll('0.5', '0,5')],
])('an OBJ file and its materials read the same with %s', async (_, saved) => {
  const model = 'v 0 0 0\nv 0.5 0 0\nv 0 0.5 0\nvt 0 0\nvt 0.5 0\nvt 0 0.5\nusemtl bär\nf 1/1 2/2 3/3\n';
  const read = (write) =>
    readObj(new File([write(model)], 'a.obj'), [
      new File([write('newmtl bär\nmap_Kd bär.png\n')], 'a.mtl'),
      new File([PNG], 'bär.png'),
    ]);
  const plain = await read(String);
  expect(plain.gltf.json.images).toHaveLength(1);
  expect(await read(saved)).toEqual(plain);
});
