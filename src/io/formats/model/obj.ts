import { Color, type Material, Mesh, SRGBColorSpace } from 'three';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { readPicture, writePng } from '../pictures';
import { decodeText } from '../text';
import { GltfBuilder } from './build-gltf';
import { contentOf, fileNameIn, findCompanion } from './companions';
import { addTexture, type Gltf, type GltfMaterial, pictureTypeOf } from './gltf';

const CLAMPED = { wrapS: 33071, wrapT: 33071 };
const MAP_OPTION = /^-(?:([os]|t|mm|bm|boost|texres)((?:\s+[-+]?[\d.]+(?=\s)){1,3})|(\w+)\s+(\w+))\s+/;

/** The statements of each material, by their keywords in lowercase. */
type Library = Map<string, Map<string, string>>;

/** Some exporters write numbers with the decimal comma of the system's language. */
async function statementsIn(file: File): Promise<string> {
  const text = decodeText(await contentOf(file));
  return text.replace(/^[ \t]*(v[tn]?|Kd)[ \t][^,.\n]*,[^.\n]*$/gm, (line) => line.replaceAll(',', '.'));
}

function parseLibrary(text: string): Library {
  const library: Library = new Map();
  let statements = new Map<string, string>();
  for (const [, keyword = '', value = ''] of text.matchAll(/^[ \t]*(\w+)[ \t]+(.*)$/gm)) {
    if (keyword.toLowerCase() === 'newmtl')
      library.set(value.trim(), (statements = new Map<string, string>()));
    else statements.set(keyword.toLowerCase(), value.trim());
  }
  return library;
}

/** A map's file name may have spaces, and comes after its options. */
function parseMap(statement: string): { path: string; options: Map<string, string[]> } {
  const options = new Map<string, string[]>();
  let path = statement;
  for (let match; (match = MAP_OPTION.exec(path)); path = path.slice(match[0].length))
    options.set(match[1] ?? match[3]!, (match[2] ?? match[4]!).trim().split(/\s+/));
  return { path: path.replace(/^"|"$/g, ''), options };
}

class ObjMaterials {
  readonly notes = new Set<string>();
  private readonly indexes = new Map<string, number>();
  private readonly textures = new Map<File, number>();

  constructor(
    private readonly builder: GltfBuilder,
    private readonly library: Library,
    private readonly companions: readonly File[],
  ) {}

  async indexOf(name: string): Promise<number> {
    if (!this.indexes.has(name)) this.indexes.set(name, this.builder.addMaterial(await this.convert(name)));
    return this.indexes.get(name)!;
  }

  private async convert(name: string): Promise<GltfMaterial> {
    const statements = this.library.get(name) ?? new Map<string, string>();
    if ([...statements.keys()].some((keyword) => /^(map_(?!kd$)|bump|norm|disp)/.test(keyword)))
      this.notes.add('Of the materials’ maps, only the diffuse color was taken.');
    const [red = 1, green = red, blue = red] =
      statements
        .get('kd')
        ?.match(/[\d.]+(e[-+]?\d+)?/gi)
        ?.map(Number) ?? [];
    const { r, g, b } = new Color().setRGB(red, green, blue, SRGBColorSpace);
    const baseColorTexture = await this.textureUse(statements.get('map_kd'));
    return {
      name,
      // OBJ has no notion of a back face.
      doubleSided: true,
      pbrMetallicRoughness: baseColorTexture ? { baseColorTexture } : { baseColorFactor: [r, g, b, 1] },
    };
  }

  private async textureUse(statement: string | undefined) {
    if (!statement) return undefined;
    const { path, options } = parseMap(statement);
    const file = findCompanion(this.companions, path);
    if (!file) {
      this.notes.add(
        `The texture “${fileNameIn(path)}” is missing. Open it together with the model to paint on it.`,
      );
      return undefined;
    }
    const { gltf } = this.builder;
    if (!this.textures.has(file)) {
      let content = await contentOf(file);
      if (!pictureTypeOf(content))
        content = await contentOf((await writePng((await readPicture(file)).block, { scale: 1 })).blob);
      const sampler =
        options.get('clamp')?.[0] === 'on' ? (gltf.json.samplers ??= []).push(CLAMPED) - 1 : undefined;
      this.textures.set(file, addTexture(gltf, content, pictureTypeOf(content)!, sampler));
    }
    const index = this.textures.get(file)!;
    if (!options.has('o') && !options.has('s')) return { index };
    const [left = 0, up = 0] = options.get('o')?.map(Number) ?? [];
    const [across = 1, down = 1] = options.get('s')?.map(Number) ?? [];
    gltf.json.extensionsUsed = ['KHR_texture_transform'];
    const offset: [number, number] = [left, 1 - down - up];
    const scale: [number, number] = [across, down];
    return { index, extensions: { KHR_texture_transform: { offset, scale } } };
  }
}

/** Turns an OBJ file, with its materials and their textures, into glTF. */
export async function readObj(
  file: File,
  companions: readonly File[],
): Promise<{ gltf: Gltf; notes: string[] }> {
  const text = await statementsIn(file);
  const libraries = companions.filter(({ name }) => /\.mtl$/i.test(name));
  const named = /^mtllib[ \t]+(.+)$/m.exec(text)?.[1];
  const library = parseLibrary((await Promise.all(libraries.map(statementsIn))).join('\n'));
  const builder = new GltfBuilder();
  const materials = new ObjMaterials(builder, library, companions);
  if (named && libraries.length === 0)
    materials.notes.add(
      `The material file “${fileNameIn(named.trim())}” is missing. Open it and its textures together with the model to keep them.`,
    );

  // The loader makes lines of a whole object, faces included, if it has any.
  const faces = text.replace(/^[ \t]*[lp][ \t].*$/gm, '');
  if (faces.length < text.length) materials.notes.add('The model’s loose lines and points were left out.');
  for (const child of new OBJLoader().parse(faces).children) {
    if (!(child instanceof Mesh)) continue;
    const { name, geometry, material } = child as Mesh;
    const used: Material[] = [material].flat();
    const whole = { start: 0, count: geometry.getAttribute('position').count, materialIndex: 0 };
    const runs = [];
    for (const { start, count, materialIndex = 0 } of used.length > 1 ? geometry.groups : [whole])
      runs.push({ start, count, material: await materials.indexOf(used[materialIndex]!.name) });
    builder.addMesh(name || file.name.replace(/\.obj$/i, ''), geometry, runs);
  }
  return { gltf: builder.gltf, notes: [...materials.notes] };
}
