export const isShared = ({ buffer }: WebAssembly.Memory): boolean =>
  String(buffer[Symbol.toStringTag]) === 'SharedArrayBuffer';
