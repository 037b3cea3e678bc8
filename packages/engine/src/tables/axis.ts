/** A value this near to a node is on it. */
export const ON_NODE = 1e-6;

/** The rising nodes of a table, indexed for look-ups in constant time. */
export class Axis {
  /** Set by `locate`: the node at or below the value, and how far the value is on the way to the next. */
  node = 0;
  fraction = 0.5;
  readonly nodes: Float64Array;
  private readonly lowest: number;
  private readonly highest: number;
  private readonly bucketsPerUnit: number;
  /** For each of many equal steps along the axis, a node that is not above it. */
  private readonly bucketNode: Int32Array;

  constructor(nodes: Float64Array) {
    const last = nodes.length - 1;
    const buckets = 8 * nodes.length;
    this.nodes = nodes;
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
  locate(value: number): boolean {
    if (!(value >= this.lowest && value <= this.highest)) return false;
    const { nodes } = this;
    const last = nodes.length - 1;
    let node = this.bucketNode[this.bucketOf(value)];
    while (node < last && nodes[node + 1] - value <= ON_NODE) node++;
    const beyond = value - nodes[node];
    this.node = node;
    this.fraction = beyond > ON_NODE && node < last ? beyond / (nodes[node + 1] - nodes[node]) : 0;
    return true;
  }

  /** The first and last node that any value from `from` to `to` reads. The last is lower if there is none. */
  span(from: number, to: number): [first: number, last: number] {
    if (to < this.lowest || from > this.highest) return [0, -1];
    const last = this.nodes.length - 1;
    const first = this.locate(from) ? this.node : 0;
    return [first, this.locate(to) ? this.node + Math.ceil(this.fraction) : last];
  }
}
