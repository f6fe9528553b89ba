/** Reads a typed number, which may have a decimal comma, thousands commas or a unit after it. NaN if there is none. */
export function parseNumber(text: string): number {
  const digits = /^\s*([-+]?[\d.,]*\d)\.?\s*[a-z%°]*\s*$/i.exec(text.replace('−', '-'))?.[1];
  if (!digits) return NaN;
  const isGrouped = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits);
  return Number(isGrouped ? digits.replaceAll(',', '') : digits.replace(',', '.'));
}
