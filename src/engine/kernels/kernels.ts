import binary from 'virtual:kernels';

export interface Kernels {
  /** Runs the operations from `start` to `end`. `temporaries` is the address of the first temporary tile. */
  run(start: number, end: number, temporaries: number): void;
  /** `TILE_IS_FLAT` and `TILE_IS_OPAQUE`, as they apply to a color tile. */
  classify(tile: number): number;
  /** 1 if two color tiles hold the same pixels, and otherwise 0. */
  equal(tile: number, other: number): number;
}

export async function loadKernels(memory: WebAssembly.Memory): Promise<Kernels> {
  const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
  const { instance } = await WebAssembly.instantiate(bytes, { env: { memory } });
  return instance.exports as unknown as Kernels;
}
