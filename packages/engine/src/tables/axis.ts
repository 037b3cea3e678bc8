/** A value this near to a node is on it. */
const ON_NODE = 1e-6;

export const isOutside = (value: number, nodes: Float64Array): boolean =>
  value < nodes[0] - ON_NODE || value > nodes[nodes.length - 1] + ON_NODE;

/** The rising nodes of a table, indexed for look-ups in constant time. */
export class Axis {
  /** Set by `find`: the node at or below the value, and how far the value is on the way to the next. */
  node = 0;
  fraction = 0.5;
  /** What `find` looks for. As an argument it would be boxed, which allocates. */
  value = 0.5;
  /** The nodes, and then infinity, so that each has a next one. */
  private readonly padded: Float64Array;
  private readonly lowest: number;
  private readonly highest: number;
  private readonly bucketsPerUnit: number;
  /** For each of many equal steps along the axis, a node that is not above it. */
  private readonly bucketNode: Int32Array;

  constructor(nodes: Float64Array) {
    const last = nodes.length - 1;
    const buckets = 8 * nodes.length;
    this.padded = new Float64Array(nodes.length + 1).fill(Infinity);
    this.padded.set(nodes);
    this.lowest = nodes[0] - ON_NODE;
    this.highest = nodes[last] + ON_NODE;
    this.bucketsPerUnit = buckets / Math.max(this.highest - this.lowest, ON_NODE);
    this.bucketNode = new Int32Array(buckets + 1);
    for (let node = 1; node <= last; node++) {
      const end = node === last ? buckets : this.bucketOf(nodes[node + 1]);
      this.bucketNode.fill(node, this.bucketOf(nodes[node]) + 1, end + 1);
    }
  }

  private bucketOf(value: number): number {
    return ((value - this.lowest) * this.bucketsPerUnit) | 0;
  }

  /** False outside the axis. On a node the fraction is exactly 0, so the next node need not exist. */
  find(): boolean {
    const { value } = this;
    if (!(value >= this.lowest && value <= this.highest)) return false;
    const { padded } = this;
    let node = this.bucketNode[((value - this.lowest) * this.bucketsPerUnit) | 0];
    let above = padded[node + 1];
    while (above - value <= ON_NODE) above = padded[++node + 1];
    const below = padded[node];
    this.node = node;
    this.fraction = value - below > ON_NODE ? (value - below) / (above - below) : 0;
    return true;
  }

  private locate(value: number): boolean {
    this.value = value;
    return this.find();
  }

  /** Whether the axis covers all from one value to the other. */
  covers(from: number, to: number): boolean {
    return from >= this.lowest && to <= this.highest;
  }

  /** The first and last node that any value from `from` to `to` reads. The last is lower if there is none. */
  span(from: number, to: number): [first: number, last: number] {
    if (to < this.lowest || from > this.highest) return [0, -1];
    const last = this.padded.length - 2;
    const first = this.locate(from) ? this.node : 0;
    return [first, this.locate(to) ? this.node + Math.ceil(this.fraction) : last];
  }
}
