import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';

const MODULE = 'virtual:kernels';
const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const SOURCES = path('../src/engine/kernels');
const CACHE = path('../node_modules/.cache/ithaca');
const COMPILER_MANIFEST = path('../node_modules/assemblyscript/package.json');
const FLAGS =
  '-O3 --converge --noAssert --runtime stub --enable simd,relaxed-simd --importMemory --maximumMemory 65536 --noExportMemory --use abort=';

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
  const files = {};
  const { error, stderr } = await asc.main(
    [
      'assembly/index.ts',
      '--baseDir',
      SOURCES,
      '--outFile',
      'binary',
      '--textFile',
      'text',
      ...FLAGS.split(' '),
    ],
    { readFile: readSource, writeFile: (name, contents) => void (files[name] = contents) },
  );
  if (error) throw new Error(`The kernels do not compile:\n${stderr}`);
  // relaxed-simd.ts finds this instruction by its bytes.
  const lookalikes = Buffer.from(files.binary).toString('latin1').split('\xfd\x91\x02');
  if (lookalikes.length !== files.text.split('i16x8.relaxed_q15mulr').length)
    throw new Error('A constant in the kernels has the bytes of the relaxed multiplication.');
  return files.binary;
}

/** Compiling takes longer than all the rest of a build, so the result is kept under a hash of what went into it. */
async function compileOnce(files) {
  const hash = createHash('sha256').update(FLAGS);
  for (const file of [COMPILER_MANIFEST, ...files]) hash.update(readFileSync(file));
  const cached = join(CACHE, `kernels-${hash.digest('hex')}.wasm`);
  if (!existsSync(cached)) {
    const partial = `${cached}.${process.pid}`;
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(partial, await compile());
    renameSync(partial, cached);
  }
  return gzipSync(readFileSync(cached), { level: 9 }).toString('base64');
}

/** Compiles the AssemblyScript kernels into a module that exports the binary as Base64. It is zipped first, since Base64 zips badly. */
export function kernels() {
  return {
    name: 'ithaca-kernels',
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const files = readdirSync(SOURCES, { recursive: true })
        .filter((name) => name.endsWith('.ts'))
        .map((name) => join(SOURCES, name));
      for (const file of files) this.addWatchFile(file);
      return `export default '${await compileOnce(files)}';`;
    },
  };
}
