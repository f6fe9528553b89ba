declare module 'lcms-wasm' {
  /** Profiles and transforms are addresses in the library's memory, and 0 means failure. */
  export interface Lcms {
    readonly HEAPU8: Uint8Array;
    _malloc(bytes: number): number;
    _free(address: number): void;
    _cmsOpenProfileFromMem(address: number, bytes: number): number;
    cmsCreate_sRGBProfile(): number;
    cmsCloseProfile(profile: number): void;
    cmsFormatterForColorspaceOfProfile(profile: number, sampleBytes: number, isFloat: boolean): number;
    cmsCreateTransform(
      from: number,
      fromFormat: number,
      to: number,
      toFormat: number,
      intent: number,
      flags: number,
    ): number;
    cmsDeleteTransform(transform: number): void;
    cmsDoTransform(transform: number, samples: ArrayLike<number>, pixels: number): Uint8Array | Uint16Array;
  }
  export function instantiate(): Promise<Lcms>;
}
