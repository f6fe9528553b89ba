/** What browsers report for a pressed button that senses no pressure. */
const PLACEHOLDERS = [0, 0.5, 1];

/** Decides, for one stroke, whether the pressure that the browser reports is real. */
export class PressureSense {
  isReal: boolean;

  constructor(
    private readonly pointerType: string,
    private readonly first: number,
  ) {
    this.isReal = pointerType === 'pen' || (pointerType !== 'touch' && !PLACEHOLDERS.includes(first));
  }

  /** Returns true once: when a "mouse" gives itself away as a pen by changing its pressure. */
  reveals(pressure: number): boolean {
    if (
      this.isReal ||
      this.pointerType === 'touch' ||
      pressure === this.first ||
      PLACEHOLDERS.includes(pressure)
    )
      return false;
    this.isReal = true;
    return true;
  }
}
