import type { Analysis, Bundle, Selection } from '@higgs-limits/bundle';

/** A fermion's coupling in its two parts. A plain number is the scalar part alone. */
export type Coupling = number | { scalar?: number; pseudoscalar?: number };

/**
 * Couplings relative to the SM, by the name of the SM decay: `ss`, `cc`, `bb`, `tt`, `mumu`, `tautau`, `WW`, `ZZ`,
 * `Zgamma`, `gammagamma` and `gg`. `all` stands for each of those that is not named. `h2Z` is the coupling of this
 * boson to the second neutral boson and a Z.
 */
export type Couplings = Record<string, Coupling>;

/** What is not given follows from the couplings, or else is zero. Masses and widths are in GeV. */
export interface NeutralBoson {
  mass: number;
  /** With couplings it may be left out, and then follows from them and the non-SM branching ratios. */
  width?: number;
  massUncertainty?: number;
  /** By default it follows from the couplings, or else is even. */
  cp?: 'even' | 'odd' | 'mixed';
  /** Couplings, not squared. */
  kappa?: Couplings;
  /** Couplings, squared. */
  kappaSquared?: Couplings;
  /** Ratios to the reference, such as `lep.ZH` and `tev.H`. `lep.hjhi.h2` is with the second neutral boson. */
  production?: Record<string, number>;
  /** Partonic ratios, such as `H.gg` and `WH.ud+`. */
  partonic?: Record<string, number>;
  /** Branching ratios: the SM's decays, `invisible`, `h2h2` to two of the second boson, and `other` for the rest. */
  br?: Record<string, number>;
}

export interface ChargedBoson {
  mass: number;
  width?: number;
  massUncertainty?: number;
  /** `lep.H+H-`, and `top.H+b` = BR(t -> H+ b). */
  production?: Record<string, number>;
  /** `cs`, `cb` and `taunu`. */
  br?: Record<string, number>;
}

export interface ModelPoint {
  neutral?: NeutralBoson[];
  charged?: ChargedBoson[];
  /** Quantities of the whole point: `top.Wb` = BR(t -> W b). */
  production?: Record<string, number>;
}

export type Subset = 'LandT' | 'LandH' | 'onlyL' | 'onlyT' | 'onlyH' | 'onlyP' | 'singH';

export interface CheckerOptions {
  /** Which analyses to use. The default, `LandT`, is all. */
  experiments?: Subset;
  /** How the deciding channel is picked. The default is the bundle's. */
  selection?: Selection;
  /** By collider, how close in GeV the masses of one group are. An analysis's own window still wins. */
  windows?: Record<string, number>;
  /** The tolerance of the SM-likeness test. */
  tolerance?: number;
  /** Ids of analyses to leave out. */
  without?: string[];
}

/** An analysis applied to one boson or to one pair. */
export interface ChannelId {
  /** Its number in `Key.dat`, from 1. */
  number: number;
  /** The id of the analysis. */
  analysis: string;
  kind: Analysis['kind'];
  /** The boson, or the heavier one of a pair. Neutral and charged bosons each count from 1. */
  j: number;
  /** The lighter boson of a pair. */
  i: number | null;
  collider: string;
  /** The process in words, with these bosons. */
  process: string;
  reference: string;
}

/** A channel that applies to the point. */
export interface Channel extends ChannelId {
  /** How many bosons of close mass add up to the signal. */
  combined: number;
  /** Where the limits were read. */
  mass: number;
  x: number | null;
  /** How far the boson's mass was moved, within its uncertainty. */
  massShift: number;
  /** The predicted signal, in the quantity of the limits. */
  predicted: number;
  observed: number;
  expected: number;
  /** predicted / observed. The deciding channel excludes the point if this is at least 1. */
  obsratio: number;
  /** predicted / expected: the sensitivity. */
  expectedRatio: number;
}

export type Verdict = 'excluded' | 'allowed' | 'invalid';

export interface Result {
  /** `allowed` without a channel means that no analysis applies: nothing was tested. */
  verdict: Verdict;
  /** The deciding channel. */
  channel: Channel | null;
  /** Why the point is invalid. */
  reason: string | null;
  warnings: string[];
}

export type SkipCause = 'not-given' | 'no-signal' | 'out-of-range' | 'not-sm-like' | 'cp' | 'requires' | 'kinematics';

/** A channel that does not apply to the point. */
export interface SkippedChannel extends ChannelId {
  cause: SkipCause;
  /** The cause in words, with its figures. */
  detail: string;
}

export interface Explanation extends Result {
  /** The channels that apply, the most sensitive first. */
  applied: Channel[];
  /** All other channels, by number. */
  skipped: SkippedChannel[];
}

/** Results of a batch, one entry for each point. */
export interface BatchResults {
  /** 1 allowed, 0 excluded, -1 invalid. */
  result: Int8Array;
  /** The number of the deciding channel, or 0 if none applies. */
  channel: Int32Array;
  /** Its place in `checker.analyses`, or -1. */
  analysis: Int32Array;
  /** The bosons, from 1, or 0. */
  j: Uint8Array;
  i: Uint8Array;
  combined: Uint8Array;
  obsratio: Float64Array;
  expectedRatio: Float64Array;
  /** A sum of the bits in `WARNING`. */
  warnings: Uint8Array;
}

/** Checks points that are rows of numbers with the same columns. */
export interface Batch {
  readonly columns: readonly (string | null)[];
  /** The numbers of bosons. */
  readonly neutral: number;
  readonly charged: number;
  /** Checks the rows of `values` and fills `results`. It allocates nothing for a point. */
  run(values: Float64Array, results: BatchResults): void;
  /** One row, with the reason and the warnings in words. */
  check(row: Float64Array): Result;
  rank(row: Float64Array): Channel[];
  explain(row: Float64Array): Explanation;
  /** Whether this column can change a result under the checker's settings. */
  reads(column: string): boolean;
}

export interface Checker {
  readonly bundle: Bundle;
  /** The options, with the bundle's defaults filled in. */
  readonly settings: Required<CheckerOptions>;
  /** The analyses in use. */
  readonly analyses: readonly Analysis[];
  /** @throws InputError for an unknown name or a value that is no number. An unphysical point is `invalid`. */
  check(point: ModelPoint): Result;
  /** The channels that apply, the most sensitive first. */
  rank(point: ModelPoint): Channel[];
  explain(point: ModelPoint): Explanation;
  /** For scans. Columns have names such as `h1.mass` and `h1.kappaSquared.WW`; a `null` column is skipped. */
  batch(columns: readonly (string | null)[]): Batch;
  /** Every channel for these numbers of bosons, by number. */
  channels(neutral: number, charged: number): ChannelId[];
}
