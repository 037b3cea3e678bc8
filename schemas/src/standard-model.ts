// Generated from the JSON Schemas by `node schemas/scripts/generate.js`. Do not edit.

/**
 * The SM values that models are compared with: decays, and the productions of each collider.
 */
export interface StandardModelRecord {
  /**
   * The version of this file format. The default is 1.
   */
  formatVersion?: 1;
  /**
   * Names this reference in manifests, and its file.
   */
  id: string;
  /**
   * What it holds and where the figures came from.
   */
  description?: string;
  /**
   * The decays to two fermions, each with the fermion's mass in GeV.
   */
  fermionMasses: {
    [k: string]: number;
  };
  /**
   * The decays that a charged boson may have.
   *
   * @minItems 0
   */
  chargedDecays: string[];
  /**
   * The colliders that analyses may name.
   *
   * @minItems 1
   */
  colliders: ColliderRecord[];
  /**
   * The branching ratios, and the total width in GeV as the column "width".
   */
  decays: TableRecord;
  /**
   * The files of a HiggsBounds distribution that hold the decays, for "import higgsbounds".
   *
   * @minItems 1
   *
   * Items: One file.
   */
  decayFiles?: {
    /**
     * Its path within the distribution.
     */
    table: string;
    /**
     * Its columns in order, the mass first.
     *
     * @minItems 1
     */
    columns: string[];
  }[];
}
/**
 * A collider and the ways in which it makes bosons.
 */
export interface ColliderRecord {
  /**
   * What records and windows call it.
   */
  name: string;
  /**
   * Decides which subsets of experiments hold its analyses.
   */
  beams: 'lepton' | 'hadron';
  /**
   * The ways to make a boson. A model gives each as a ratio to its reference.
   *
   * @minItems 1
   */
  productions: ProductionRecord[];
  /**
   * Reference cross sections in fb.
   */
  crossSections?: TableRecord;
  /**
   * Each parton channel's share of its process.
   */
  partonShares?: TableRecord;
}
/**
 * One production.
 */
export interface ProductionRecord {
  /**
   * What records and model points call it. It is unique across colliders.
   */
  name: string;
  /**
   * Whose quantity it is: a neutral boson's (the default), a pair's, a charged boson's or the whole point's.
   */
  of?: 'neutral' | 'pair' | 'charged' | 'point';
  /**
   * Columns of crossSections that add up to the reference. Without them the reference is 1.
   *
   * @minItems 1
   */
  reference?: string[];
  /**
   * Another production of this collider whose ratio this one takes. It differs in its reference alone.
   */
  sameRatioAs?: string;
  /**
   * Columns of partonShares that make up this process. Their names are unique across colliders.
   *
   * @minItems 1
   */
  partons?: string[];
  /**
   * The ratio from effective couplings: a weighted sum of squared couplings.
   *
   * @minItems 1
   *
   * Items: One term of the sum.
   */
  couplings?: {
    /**
     * A coupling, named after its SM decay. That of a pair is hiZ.
     */
    coupling: string;
    /**
     * A number, or one of partons for its share. The default is 1.
     */
    weight?: number | string;
  }[];
}
/**
 * Columns of numbers against mass, linear between the nodes.
 */
export interface TableRecord {
  /**
   * What each row holds. The first is mass, in GeV.
   *
   * @minItems 1
   */
  columns: string[];
  /**
   * One row for each mass, rising.
   *
   * @minItems 1
   */
  rows: number[][];
}
