/** For each boson, those that may be in its group in some analysis: itself, and those up to a window heavier. */
export class Neighbours {
  /** Those of boson j start at `j * counts.length`, in the order of the bosons. */
  readonly members: Int32Array;
  readonly counts: Int32Array;
  private readonly masses: Float64Array;
  private readonly neutral: number;
  private readonly widestWindows: Float64Array;

  constructor(masses: Float64Array, neutral: number, widestWindows: Float64Array) {
    this.members = new Int32Array(masses.length ** 2);
    this.counts = new Int32Array(masses.length);
    this.masses = masses;
    this.neutral = neutral;
    this.widestWindows = widestWindows;
  }

  /** Call it when a mass has changed. */
  find(j: number): void {
    const { masses, neutral, members } = this;
    const window = this.widestWindows[j];
    const mass = masses[j];
    const first = j * masses.length;
    const end = j < neutral ? neutral : masses.length;
    let count = 0;
    for (let k = j < neutral ? 0 : neutral; k < end; k++) {
      const gap = masses[k] - mass;
      members[first + count] = k;
      // Counted without a branch, which the processor could not predict.
      count += +(gap >= 0) & +(gap <= window);
    }
    this.counts[j] = count;
  }
}
