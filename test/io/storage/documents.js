import { createHash } from 'node:crypto';
import { TiledImage } from '@/engine/pixels/tiled-image';
import { celsOf } from '@/engine/document/exposures';
import { Archive } from '@/io/formats/zip/archive';
import { readZipEntry } from '@/io/formats/zip/zip-reader';
import { readIthaca, writeIthaca } from '@/io/formats/ithaca/file';
import { StoredDocument } from '@/io/storage/library/stored-document';

export const CONTROL = { signal: new AbortController().signal, onProgress() {} };

/** A document as plain data, with a checksum of all 15-bit samples in the place of each image. */
export function contentOf({ store }, document) {
  const digest = ({ root }) => {
    const hash = createHash('md5');
    const visit = (node) => {
      if (node.kind === 'branch') return (hash.update('branch'), node.children.forEach(visit));
      const address = node.kind === 'stored' && store.address(node);
      hash.update(
        address
          ? store.heap.bytes.subarray(address, address + 32768)
          : [node.r, node.g, node.b, node.a].join(),
      );
    };
    visit(root);
    return hash.digest('hex');
  };
  const plain = (key, value) => {
    if (value instanceof TiledImage) return digest(value);
    if (key === 'recording') return value.file.size;
    if (value instanceof Blob) return value.size;
    if (value?.kind !== 'animated') return value;
    const cels = celsOf(value.exposures);
    return cels.map(({ start, length, drawing }) => [
      start,
      length,
      cels.find((cel) => cel.drawing === drawing).start,
      digest(value.drawings.get(drawing)),
    ]);
  };
  return JSON.parse(JSON.stringify(document, plain));
}

export function fileOf(engine, document) {
  const archive = new Archive();
  const zip = {
    add: (name, content, deflates) => archive.add(name, [content], deflates),
    finish: () => archive.finish(),
  };
  return writeIthaca(engine, document, new Blob(['png']), zip, CONTROL);
}

export const contentOfFile = (engine, file) =>
  readIthaca(engine, file, { read: readZipEntry }, CONTROL, ({ document }) => contentOf(engine, document));

/** What a new page would find in the library. */
export async function contentInLibrary(engine, vault, id, age = 0) {
  const entry = (await vault.list()).find((each) => each.id === id);
  let content;
  if (entry?.versions[age])
    await new StoredDocument(engine, vault).load(
      entry,
      entry.versions[age].number,
      CONTROL,
      ({ document }) => (content = contentOf(engine, document)),
    );
  return content;
}

/** The vault as the page sees it, where every call gives a promise. */
export const linkTo = (vault) =>
  new Proxy(vault, {
    get:
      (_, name) =>
      async (...args) =>
        vault[name](...args),
  });
