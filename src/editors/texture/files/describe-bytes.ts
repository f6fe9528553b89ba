const UNITS = ['bytes', 'kB', 'MB', 'GB', 'TB'];

/** In steps of 1,024, as the memory budget counts. */
export function describeBytes(bytes: number): string {
  const unit = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  const value = bytes / 1024 ** unit;
  return `${value.toLocaleString('en-US', { maximumFractionDigits: unit > 0 && value < 10 ? 1 : 0 })} ${UNITS[unit]}`;
}
