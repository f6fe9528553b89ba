import binary from 'virtual:kernels';

export interface Kernels {
  /** Runs the operations from `start` to `end`. `temporaries` is the address of the first temporary tile. */
  run(start: number, end: number, temporaries: number): void;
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

export async function loadKernels(memory: WebAssembly.Memory): Promise<Kernels> {
  const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
  const { instance } = await WebAssembly.instantiate(bytes, { env: { memory } });
  return instance.exports as unknown as Kernels;
}
