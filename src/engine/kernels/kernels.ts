import binary from 'virtual:kernels';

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

const MEMORY_IMPORT = 'env\x06memory\x02';
const SHARED_WITH_MAXIMUM = 3;

export async function loadKernels(
  memory: WebAssembly.Memory,
): Promise<{ kernels: Kernels; module: WebAssembly.Module }> {
  const text = atob(binary);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  // The binary for shared memory would differ in this byte alone.
  if (!(memory.buffer instanceof ArrayBuffer))
    bytes[text.indexOf(MEMORY_IMPORT) + MEMORY_IMPORT.length] = SHARED_WITH_MAXIMUM;
  const { instance, module } = await WebAssembly.instantiate(bytes, { env: { memory } });
  return { kernels: instance.exports as unknown as Kernels, module };
}
