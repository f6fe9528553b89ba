/** A growing run of words in the kernels' formats: edges, gradients and patterns. */
export class Records {
  /** Reserving may replace these views. Read them from here afterward. */
  words = new Int32Array(1024);
  reals = new Float32Array(this.words.buffer);
  doubles = new Float64Array(this.words.buffer);
  length = 0;

  /** Returns the index of the first word, which is even so that doubles line up. */
  reserve(count: number): number {
    const start = this.length;
    this.length += count + (count & 1);
    if (this.length > this.words.length) {
      const longer = new Int32Array(Math.max(this.length, 2 * this.words.length));
      longer.set(this.words);
      this.words = longer;
      this.reals = new Float32Array(longer.buffer);
      this.doubles = new Float64Array(longer.buffer);
    }
    return start;
  }
}
