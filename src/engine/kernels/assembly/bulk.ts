// WebAssembly's own copy and fill go word by word on shared memory. Lengths here are multiples of 64.

export function copyBytes(target: usize, source: usize, length: usize): void {
  for (let offset: usize = 0; offset < length; offset += 64) {
    v128.store(target + offset, v128.load(source + offset));
    v128.store(target + offset, v128.load(source + offset, 16), 16);
    v128.store(target + offset, v128.load(source + offset, 32), 32);
    v128.store(target + offset, v128.load(source + offset, 48), 48);
  }
}

export function clearBytes(target: usize, length: usize): void {
  const zero = i32x4.splat(0);
  for (let at = target; at < target + length; at += 64) {
    v128.store(at, zero);
    v128.store(at, zero, 16);
    v128.store(at, zero, 32);
    v128.store(at, zero, 48);
  }
}
