import binary from 'virtual:kernels';
import { isShared } from './is-shared';
import { removeRelaxedSimd } from './relaxed-simd';

export interface Kernels {
  /** Runs the operations between two entries of a table of addresses. `temporaries` is the first temporary tile's. */
  runGroup(table: number, group: number, temporaries: number): void;
  /** `TILE_IS_FLAT` and `TILE_IS_OPAQUE`, as they apply to a color tile. */
  classify(tile: number): number;
  /** Returns the packed length. `out` needs `PACKING_BYTES`, and `work` is two tiles of working space. */
  pack(out: number, tile: number, work: number): number;
  /** 1 if the bytes were a packed tile, and otherwise 0. */
  unpack(tile: number, packed: number, length: number): number;
  hashBytes(start: number, length: number): number;
  /** 1 if they are the same, and otherwise 0. */
  sameBytes(start: number, other: number, length: number): number;
}

/** The imports come right after the types of the functions. */
const HEAD_BYTES = 4096;
const MEMORY_IMPORT = 'env\x06memory\x02';
const SHARED_WITH_MAXIMUM = 3;

async function unzipped(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  const zipped = new Response(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)));
  const stream = zipped.body!.pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function loadKernels(
  memory: WebAssembly.Memory,
): Promise<{ kernels: Kernels; module: WebAssembly.Module }> {
  const bytes = await unzipped(binary);
  const text = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  // The binary for shared memory would differ in this byte alone.
  if (isShared(memory)) bytes[text.indexOf(MEMORY_IMPORT) + MEMORY_IMPORT.length] = SHARED_WITH_MAXIMUM;
  if (!WebAssembly.validate(bytes)) removeRelaxedSimd(bytes);
  const { instance, module } = await WebAssembly.instantiate(bytes, { env: { memory } });
  return { kernels: instance.exports as unknown as Kernels, module };
}
