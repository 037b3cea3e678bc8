/** Columns of numbers against mass, linear between the nodes. */
export interface MassTable {
  /** The nodes in GeV, rising. */
  mass: Float64Array;
  /** Names of the columns, without the mass. */
  columns: string[];
  /** One row for each node: `values[node * columns.length + column]`. */
  values: Float64Array;
}

/** A way to make a boson. A model gives it as a ratio to a reference. */
export interface Production {
  /** Such as `tev.WH`. */
  name: string;
  /** Whose quantity it is: a neutral boson's, a pair's, a charged boson's or the whole point's. */
  of: 'neutral' | 'pair' | 'charged' | 'point';
  /** Columns of the collider's cross sections that add up to the reference. Without them the reference is 1. */
  reference?: string[];
  /** Another production of this collider whose ratio this one takes. It differs in its reference alone. */
  sameRatioAs?: string;
  /** Columns of the collider's parton shares that make up this process. */
  partons?: string[];
  /**
   * The ratio from effective couplings: a sum of squared couplings, each named after its SM decay. A weight is a
   * number or one of `partons`. A pair's only coupling is `hiZ`.
   */
  couplings?: { coupling: string; weight: number | string }[];
}

export interface Collider {
  name: string;
  /** Decides which subsets of experiments hold its analyses. */
  beams: 'lepton' | 'hadron';
  productions: Production[];
  /** In fb. */
  crossSections?: MassTable;
  partonShares?: MassTable;
}

export interface SmReference {
  id: string;
  /** Branching ratios, and the total `width` in GeV. */
  decays: MassTable;
  /** The decays to two fermions, with the fermion's mass in GeV. */
  fermionMasses: Record<string, number>;
  /** The decays that a charged boson may have. */
  chargedDecays: string[];
  colliders: Collider[];
}

/** weight × production × the product of the decays. A decay such as `ss+cc` is a sum. */
export interface SignalTerm {
  production: string;
  decays: string[];
  weight: number;
  /** Of a pair: the decays of the lighter boson. */
  lightDecays?: string[];
}

/** What a limit is set on. Cross sections are always in fb. */
export type Quantity = 'fb' | 'reference-ratio' | 'sm-ratio' | 'sm-production-ratio';

/** 95% CL upper limits, NaN where there is none. With two axes the index is `row * x.length + column`. */
export interface Limit {
  quantity: Quantity;
  mass: Float64Array;
  /** The second axis: the lighter mass of a pair, or the branching ratio that `secondAxis` names. */
  x?: Float64Array;
  secondAxis?: string;
  observed: Float64Array;
  expected: Float64Array;
  /** Edges of the bands around the expected limit, by name. They are for plots and never enter a verdict. */
  bands?: Record<string, Float64Array>;
}

export interface Reference {
  /** Such as `0807.4493` or `hep-ex/0602042`. */
  arxiv?: string;
  /** A conference note or other source without an arXiv number. */
  note?: string;
  /** Where in the source, such as `table 14b`. */
  detail?: string;
}

export interface Analysis {
  id: string;
  experiment: string;
  collider: string;
  kind: 'neutral' | 'charged' | 'pair';
  reference: Reference;
  /** In fb^-1. */
  luminosity?: number;
  /** The process in words. `h`, `hj`, `hi` and `H+` stand for the bosons. */
  process: string;
  note?: string;
  signal: SignalTerm[];
  /** The terms in which a boson must be SM-like. */
  smLike?: SignalTerm[];
  cp?: 'even' | 'odd';
  /** Sums of a boson's productions and branching ratios that must be above a bound. */
  requires?: { sum: string[]; above: number }[];
  /** In GeV. Overrides the bundle's window for the collider. */
  window?: number;
  limit: Limit;
  /** Where the figures came from. */
  source?: { from: string; table?: string };
}

export type Selection = 'global' | 'per-boson';

/** All that a bundle file holds. */
export interface BundleContents {
  name: string;
  /** The version of the data, which is independent of the code's. */
  version: string;
  description: string;
  selection: Selection;
  likeness: { rule: 'uniform' | 'weighted'; tolerance: number };
  /** For each collider, how close in GeV the masses of one group are. */
  windows: Record<string, number>;
  standardModel: SmReference;
  /** In the order in which their channels are numbered. */
  analyses: Analysis[];
}

export interface Bundle extends BundleContents {
  formatVersion: number;
  /** The file's CRC-32, as eight hexadecimal digits. */
  checksum: string;
}
