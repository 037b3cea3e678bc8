// Generated from the JSON Schemas by `node schemas/scripts/generate.js`. Do not edit.

/**
 * One search for Higgs bosons, with its 95% CL upper limits.
 */
export interface AnalysisRecord {
  /**
   * The version of this file format. The default is 1.
   */
  formatVersion?: 1;
  /**
   * Names the analysis in results, and its file. Lower-case letters, digits, dots, hyphens and underscores.
   */
  id: string;
  /**
   * Who measured the limit, such as CDF, or CDF+D0 for a combination.
   */
  experiment: string;
  /**
   * A collider of the SM reference, such as LEP or Tevatron.
   */
  collider: string;
  /**
   * What a channel tests: one neutral boson (the default), one charged boson, or a pair of neutral bosons.
   */
  kind?: 'neutral' | 'charged' | 'pair';
  /**
   * Where the result was published. Give arxiv, note or both.
   */
  reference: {
    /**
     * The arXiv number, in quotes and without "arXiv:". The subset onlyP holds the analyses that have one.
     */
    arxiv?: string;
    /**
     * A conference note, or another source without an arXiv number.
     */
    note?: string;
    /**
     * Where in the source, such as "table 14b".
     */
    detail?: string;
  };
  /**
   * The integrated luminosity in fb^-1.
   */
  luminosity?: number;
  /**
   * The process in words, such as "p pbar -> W h -> l nu b b". h, hj, hi and H+ stand for the bosons.
   */
  process: string;
  /**
   * What else a reader of this record should know.
   */
  note?: string;
  /**
   * The rate is the sum of these terms.
   *
   * @minItems 1
   */
  signal: TermRecord[];
  /**
   * Demands that a boson be SM-like: true tests the signal terms, and a list tests those terms instead.
   *
   * @minItems 1
   */
  smLike?: boolean | TermRecord[];
  /**
   * The search applies only to bosons with this CP.
   */
  cp?: 'even' | 'odd';
  /**
   * Conditions that a boson must meet for the search to apply.
   *
   * @minItems 1
   *
   * Items: A sum that must be above a bound.
   */
  requires?: {
    /**
     * The boson's branching ratios and production ratios to add, or a quantity of the point such as top.Wb.
     *
     * @minItems 1
     */
    sum: string[];
    /**
     * The sum must be greater than this.
     */
    above: number;
  }[];
  /**
   * Bosons this close in mass, in GeV, add up to one signal. The default is the bundle's window for the collider.
   */
  window?: number;
  limit: LimitRecord;
  /**
   * Where the figures in this record were read.
   */
  source?: {
    /**
     * The table, figure or distribution that they came from.
     */
    from: string;
    /**
     * The file within a HiggsBounds distribution, for "import higgsbounds". {obs,pred} stands for the two files of a table with two axes.
     */
    table?: string;
  };
  /**
   * Lint rules that this record breaks on purpose, each with its reason.
   */
  waive?: {
    /**
     * Why the record is right all the same.
     */
    [k: string]: string;
  };
}
/**
 * weight x production x the product of the decays.
 */
export interface TermRecord {
  /**
   * A production of the record's collider, such as tev.WH.
   */
  production: string;
  /**
   * Branching ratios to multiply, such as [bb]. ss+cc is a sum, and [] is any decay.
   *
   * @minItems 0
   */
  decays: string[];
  /**
   * Of a pair: the branching ratios of the lighter boson, to multiply.
   *
   * @minItems 1
   */
  lightDecays?: string[];
  /**
   * A factor, such as a branching ratio of the W. The default is 1.
   */
  weight?: number;
}
/**
 * The 95% CL upper limits. One axis: columns and rows. Two axes: x, observed and expected. null means no limit.
 */
export interface LimitRecord {
  /**
   * What the limits are set on. fb, pb: cross section times branching ratios. sm-ratio: that over its SM value. sm-production-ratio: that over the SM cross section alone. reference-ratio: a production ratio times branching ratios, for productions without a reference cross section.
   */
  quantity: 'fb' | 'pb' | 'sm-ratio' | 'sm-production-ratio' | 'reference-ratio';
  /**
   * What each row holds: mass, observed and expected, and any edges of the 1 and 2 sigma bands around the expected limit.
   *
   * @minItems 1
   */
  columns?: ('mass' | 'observed' | 'expected' | 'minus2' | 'minus1' | 'plus1' | 'plus2')[];
  /**
   * One row for each mass in GeV, rising.
   *
   * @minItems 1
   */
  rows?: (number | null)[][];
  /**
   * The branching ratio that x holds. Leave it out for a pair, whose x is the lighter mass.
   */
  secondAxis?: string;
  /**
   * The nodes of the second axis, rising.
   *
   * @minItems 1
   */
  x?: number[];
  /**
   * One row for each mass in GeV, rising: the mass, then the observed limit at each x.
   *
   * @minItems 1
   */
  observed?: (number | null)[][];
  /**
   * One row for each mass of observed: the mass, then the expected limit at each x.
   *
   * @minItems 1
   */
  expected?: (number | null)[][];
}
