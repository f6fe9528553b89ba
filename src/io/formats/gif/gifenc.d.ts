// The package ships no types. This is the part that we use.
declare module 'gifenc' {
  interface FrameOptions {
    palette: readonly (readonly number[])[];
    colorDepth: number;
    /** In milliseconds. */
    delay: number;
    dispose: number;
    transparent: boolean;
    transparentIndex: number;
  }

  interface Encoder {
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    /** A copy of what was written since the last reset. */
    bytes(): Uint8Array<ArrayBuffer>;
    reset(): void;
  }

  export function GIFEncoder(options: { auto: boolean }): Encoder;
}
