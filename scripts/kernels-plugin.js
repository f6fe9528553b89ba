import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const MODULE = 'virtual:kernels';
const SOURCES = fileURLToPath(new URL('../src/engine/kernels', import.meta.url));

/** TypeScript tools reject decorators on functions, so the sources spell `@inline` as a comment. */
function readSource(name, baseDir) {
  try {
    return readFileSync(resolve(baseDir, name), 'utf8').replaceAll('/** @inline */', '@inline');
  } catch {
    return null; // The compiler probes several names for each import.
  }
}

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(
    [
      'assembly/index.ts',
      '--baseDir',
      SOURCES,
      '--outFile',
      'kernels.wasm',
      '-O3',
      '--converge',
      '--noAssert',
    ].concat([
      '--runtime',
      'stub',
      '--enable',
      'simd',
      '--importMemory',
      '--maximumMemory',
      '65536',
      '--noExportMemory',
      '--use',
      'abort=',
    ]),
    { readFile: readSource, writeFile: (_name, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

/** Compiles the AssemblyScript kernels into a module that exports the binary as Base64. */
export function kernels() {
  return {
    name: 'ithaca-kernels',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      for (const name of readdirSync(SOURCES, { recursive: true })) {
        if (name.endsWith('.ts')) this.addWatchFile(join(SOURCES, name));
      }
      return `export default '${await compile()}';`;
    },
  };
}
