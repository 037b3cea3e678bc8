// Generated from the JSON Schemas by `node schemas/scripts/generate.js`. Do not edit.

/**
 * What one bundle holds, and the rules by which it decides.
 */
export interface ManifestRecord {
  /**
   * The version of this file format. The default is 1.
   */
  formatVersion?: 1;
  /**
   * Names the bundle, this file and the built <name>.hlb.
   */
  name: string;
  /**
   * What the bundle covers, in one sentence.
   */
  description: string;
  /**
   * The id of an SM reference.
   */
  standardModel: string;
  /**
   * global: the most sensitive channel decides. per-boson: the highest obsratio among the most sensitive channels of each boson.
   */
  selection: 'global' | 'per-boson';
  /**
   * The test for analyses with smLike.
   */
  likeness: {
    /**
     * uniform: every term within the tolerance. weighted: each deviation counts by its share of the SM rate.
     */
    rule: 'uniform' | 'weighted';
    /**
     * The largest deviation that passes, such as 0.02.
     */
    tolerance: number;
  };
  /**
   * For each collider, how close in GeV the masses of bosons must be to add up to one signal.
   */
  windows: {
    [k: string]: number;
  };
  /**
   * Ids of analyses, in the order in which their channels are numbered.
   *
   * @minItems 1
   */
  analyses: string[];
}
