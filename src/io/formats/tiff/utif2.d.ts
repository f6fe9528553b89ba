// Stands in for the library's own types, which bring in Node's globals and leave the JPEG decoder out.

interface Size {
  readonly width: number;
  readonly height: number;
}

interface Picture {
  /** Rows of packed samples, once `decodeImage` has run. */
  readonly data: Uint8Array<ArrayBuffer>;
}

interface JpegDecoder extends Size {
  parse(bytes: Uint8Array): void;
  getData(size: Size): Uint8ClampedArray<ArrayBuffer>;
}

declare const utif: {
  decode(file: ArrayBuffer): Picture[];
  decodeImage(file: ArrayBuffer, picture: Picture): void;
  JpegDecoder: new () => JpegDecoder;
};

export default utif;
