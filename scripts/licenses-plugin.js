import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Packages whose code or styles reach the build without being a module of the app or of its workers. */
const OTHERS = [
  '@fontsource-variable/inter',
  'workbox-core',
  'workbox-precaching',
  'workbox-routing',
  'workbox-strategies',
];

const folderOf = (id) => /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id)?.[0];

function describe(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[sc]e|copying|notice)/i.test(file));
  const text = files.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n');
  if (!license && !text) throw new Error(`${name} is bundled, but names no license.`);
  return { name, version, license, text };
}

/**
 * Writes `licenses.json`, which lists every package that is bundled. Vite's own list leaves out what only workers
 * use, and they are built apart: `watch` goes among their plugins.
 */
export function licenses() {
  const folders = new Set(
    OTHERS.map((name) => fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url))),
  );
  const watch = () => ({
    name: 'ithaca-bundled-packages',
    renderChunk(_code, { moduleIds }) {
      for (const folder of moduleIds.map(folderOf)) if (folder) folders.add(folder);
    },
  });
  const write = {
    ...watch(),
    generateBundle() {
      const byName = new Map([...folders].map(describe).map((entry) => [entry.name, entry]));
      const entries = [...byName.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
      this.emitFile({ type: 'asset', fileName: 'licenses.json', source: JSON.stringify(entries) });
    },
  };
  return { watch, write };
}
