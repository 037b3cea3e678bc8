import type { Subset } from '@higgs-limits/engine';

export const KINDS = ['effC', 'part', 'hadr', 'all'] as const;
export type Kind = (typeof KINDS)[number];

export const VIEWS = ['point', 'scan', 'analyses'] as const;
export type View = (typeof VIEWS)[number];

export const DEFAULT_BUNDLE = 'lep-tevatron-final';
/** For `.dat` files in the paper's format, which lack what later analyses need. */
export const PAPER_BUNDLE = 'lep-tevatron-2008';

/** A model point as it stands in the form. */
export interface Form {
  kind: Kind;
  neutral: number;
  charged: number;
  /** The text of each field, by the quantity's name. Those that the form does not show are kept, but not used. */
  fields: Record<string, string>;
}

export interface Sweep {
  quantity: string;
  from: string;
  to: string;
  log: boolean;
}

/** All that the address holds. */
export interface State {
  view: View;
  /** The name of a shipped bundle, or `name@checksum` of a dropped one. */
  bundle: string;
  experiments: Subset;
  form: Form;
  sweep: Sweep;
  /** The id of the analysis that the catalogue shows. */
  analysis: string;
}

export type Update = (change: Partial<State>) => void;
