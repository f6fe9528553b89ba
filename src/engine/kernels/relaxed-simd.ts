const RELAXED_MULTIPLY = [0xfd, 0x91, 0x02];
const SATURATING_MULTIPLY = [0xfd, 0x82, 0x01];

/**
 * Swaps our one relaxed instruction for the slower one that gives the same results, for Node 20 and Safari.
 * The build checks that its bytes mean nothing else in the binary.
 */
export function removeRelaxedSimd(binary: Uint8Array): void {
  for (let at = 0; at < binary.length; at++)
    if (RELAXED_MULTIPLY.every((byte, index) => binary[at + index] === byte))
      binary.set(SATURATING_MULTIPLY, at);
}
