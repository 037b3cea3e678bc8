// Generated from the JSON Schemas by `node schemas/scripts/generate.js`. Do not edit.

/**
 * One model point of named quantities, or a list of them. What is not given follows from the couplings, or else is zero.
 */
export type PointFile = NamedPoint | NamedPoint[];
/**
 * CP, as a word or as 1 (even), -1 (odd) or 0 (mixed). By default it follows from the couplings, or else is even.
 *
 * This interface was referenced by `NamedPoint`'s JSON-Schema definition
 * via the `patternProperty` "^h([1-9]|[1-5][0-9]|6[0-4])\.cp$".
 */
export type NamedCp = 'even' | 'odd' | 'mixed' | 1 | -1 | 0;
/**
 * A plain number is the scalar part alone.
 */
export type NamedFermionCoupling =
  | number
  | {
      /**
       * The scalar part.
       */
      scalar?: number;
      /**
       * The pseudoscalar part.
       */
      pseudoscalar?: number;
    };

/**
 * A model point. Its bosons are listed under neutral and charged, or given by flat names such as h1.mass.
 */
export interface NamedPoint {
  /**
   * Where this schema is, for an editor.
   */
  $schema?: string;
  /**
   * Names the point in the results. The default is the point's place in the file, from 1.
   */
  id?: string | number;
  /**
   * The neutral bosons h1, h2, ..., in any order of mass.
   *
   * @maxItems 64
   */
  neutral?: NamedNeutralBoson[];
  /**
   * The charged bosons Hplus1, Hplus2, ...
   *
   * @maxItems 64
   */
  charged?: NamedChargedBoson[];
  /**
   * Quantities of the whole point.
   */
  production?: {
    /**
     * BR(t -> W b).
     */
    'top.Wb'?: number;
  };
  /**
   * BR(t -> W b), by its flat name.
   */
  'top.Wb'?: number;
  /**
   * Scan parameters and labels. They are carried to the results, and change no verdict.
   */
  parameters?: {
    [k: string]: string | number | boolean | null;
  };
  /**
   * Of a neutral boson, in GeV.
   *
   * This interface was referenced by `NamedPoint`'s JSON-Schema definition
   * via the `patternProperty` "^h([1-9]|[1-5][0-9]|6[0-4])\.(mass|width|massUncertainty)$".
   *
   * A coupling, relative to the SM.
   *
   * This interface was referenced by `NamedPoint`'s JSON-Schema definition
   * via the `patternProperty` "^h([1-9]|[1-5][0-9]|6[0-4])\.kappa(Squared)?\.(all|(ss|cc|bb|tt|mumu|tautau)(\.pseudoscalar)?|(WW|ZZ|Zgamma|gammagamma|gg)|h([1-9]|[1-5][0-9]|6[0-4])Z)$".
   *
   * A cross section, relative to its reference.
   *
   * This interface was referenced by `NamedPoint`'s JSON-Schema definition
   * via the `patternProperty` "^h([1-9]|[1-5][0-9]|6[0-4])\.production\.((lep\.ZH|lep\.bbH|lep\.tautauH|tev\.H|tev\.bH|tev\.WH|tev\.ZH|tev\.VBF|tev\.ttH)|lep\.hjhi\.h([1-9]|[1-5][0-9]|6[0-4]))$".
   *
   * A partonic cross section, relative to the SM.
   *
   * This interface was referenced by `NamedPoint`'s JSON-Schema definition
   * via the `patternProperty` "^h([1-9]|[1-5][0-9]|6[0-4])\.partonic\.(H\.gg|H\.bb|WH\.ud\+|WH\.cs\+|WH\.ud-|WH\.cs-|ZH\.dd|ZH\.uu|ZH\.ss|ZH\.cc|ZH\.bb)$".
   *
   * A branching ratio.
   *
   * This interface was referenced by `NamedPoint`'s JSON-Schema definition
   * via the `patternProperty` "^h([1-9]|[1-5][0-9]|6[0-4])\.br\.((ss|cc|bb|tt|mumu|tautau|WW|ZZ|Zgamma|gammagamma|gg|invisible|other)|h([1-9]|[1-5][0-9]|6[0-4])h([1-9]|[1-5][0-9]|6[0-4]))$".
   *
   * Of a charged boson.
   *
   * This interface was referenced by `NamedPoint`'s JSON-Schema definition
   * via the `patternProperty` "^Hplus([1-9]|[1-5][0-9]|6[0-4])\.(mass|width|massUncertainty|production\.lep\.H\+H-|production\.top\.H\+b|br\.cs|br\.cb|br\.taunu|br\.other)$".
   */
  [k: string]:
    | number
    | NamedCp
    | string
    | NamedNeutralBoson[]
    | NamedChargedBoson[]
    | {
        /**
         * BR(t -> W b).
         */
        'top.Wb'?: number;
      }
    | {
        [k: string]: string | number | boolean | null;
      }
    | undefined;
}
/**
 * A neutral boson.
 */
export interface NamedNeutralBoson {
  /**
   * In GeV.
   */
  mass: number;
  /**
   * The total width in GeV. With couplings it may be left out, and then follows from them and the non-SM branching ratios.
   */
  width?: number;
  /**
   * In GeV. Above 0.1, the per-boson selection also tries the mass shifted by this, and keeps the lowest obsratio.
   */
  massUncertainty?: number;
  cp?: NamedCp;
  /**
   * Couplings relative to the SM, not squared.
   */
  kappa?: NamedCouplings;
  /**
   * Couplings relative to the SM, squared.
   */
  kappaSquared?: NamedCouplings;
  /**
   * Cross sections, relative to the SM. One that is given wins over partonic ratios and couplings.
   */
  production?: {
    /**
     * e+ e- -> h Z.
     */
    'lep.ZH'?: number;
    /**
     * e+ e- -> b bbar h.
     */
    'lep.bbH'?: number;
    /**
     * e+ e- -> tau+ tau- h.
     */
    'lep.tautauH'?: number;
    /**
     * p pbar -> h, from g g and b bbar together.
     */
    'tev.H'?: number;
    /**
     * p pbar -> b h.
     */
    'tev.bH'?: number;
    /**
     * p pbar -> W h.
     */
    'tev.WH'?: number;
    /**
     * p pbar -> Z h.
     */
    'tev.ZH'?: number;
    /**
     * Vector boson fusion at the Tevatron.
     */
    'tev.VBF'?: number;
    /**
     * p pbar -> t tbar h.
     */
    'tev.ttH'?: number;
    /**
     * e+ e- -> this boson and the named one, relative to the reference of arXiv:0811.4169.
     *
     * This interface was referenced by `undefined`'s JSON-Schema definition
     * via the `patternProperty` "^lep\.hjhi\.h([1-9]|[1-5][0-9]|6[0-4])$".
     */
    [k: string]: number | undefined;
  };
  /**
   * Partonic cross sections at the Tevatron, relative to the SM.
   */
  partonic?: {
    /**
     * g g -> h.
     */
    'H.gg'?: number;
    /**
     * b bbar -> h.
     */
    'H.bb'?: number;
    /**
     * u dbar -> W+ h.
     */
    'WH.ud+'?: number;
    /**
     * c sbar -> W+ h.
     */
    'WH.cs+'?: number;
    /**
     * d ubar -> W- h.
     */
    'WH.ud-'?: number;
    /**
     * s cbar -> W- h.
     */
    'WH.cs-'?: number;
    /**
     * d dbar -> Z h.
     */
    'ZH.dd'?: number;
    /**
     * u ubar -> Z h.
     */
    'ZH.uu'?: number;
    /**
     * s sbar -> Z h.
     */
    'ZH.ss'?: number;
    /**
     * c cbar -> Z h.
     */
    'ZH.cc'?: number;
    /**
     * b bbar -> Z h.
     */
    'ZH.bb'?: number;
  };
  /**
   * Branching ratios. One that is given wins over the couplings.
   */
  br?: {
    /**
     * To s sbar.
     */
    ss?: number;
    /**
     * To c cbar.
     */
    cc?: number;
    /**
     * To b bbar.
     */
    bb?: number;
    /**
     * To t tbar.
     */
    tt?: number;
    /**
     * To mu+ mu-.
     */
    mumu?: number;
    /**
     * To tau+ tau-.
     */
    tautau?: number;
    /**
     * To W+ W-.
     */
    WW?: number;
    /**
     * To Z Z.
     */
    ZZ?: number;
    /**
     * To Z gamma.
     */
    Zgamma?: number;
    /**
     * To gamma gamma.
     */
    gammagamma?: number;
    /**
     * To two gluons.
     */
    gg?: number;
    /**
     * To particles that leave no trace in a detector.
     */
    invisible?: number;
    /**
     * All other decays together. No search reads it.
     */
    other?: number;
    /**
     * To two of another neutral boson, such as h2h2.
     *
     * This interface was referenced by `undefined`'s JSON-Schema definition
     * via the `patternProperty` "^h([1-9]|[1-5][0-9]|6[0-4])h([1-9]|[1-5][0-9]|6[0-4])$".
     */
    [k: string]: number | undefined;
  };
}
/**
 * Couplings relative to the SM.
 */
export interface NamedCouplings {
  /**
   * Stands for each coupling to SM particles that is not named. For a fermion it is scalar.
   */
  all?: number;
  /**
   * To s sbar.
   */
  ss?: NamedFermionCoupling;
  /**
   * To c cbar.
   */
  cc?: NamedFermionCoupling;
  /**
   * To b bbar.
   */
  bb?: NamedFermionCoupling;
  /**
   * To t tbar.
   */
  tt?: NamedFermionCoupling;
  /**
   * To mu+ mu-.
   */
  mumu?: NamedFermionCoupling;
  /**
   * To tau+ tau-.
   */
  tautau?: NamedFermionCoupling;
  /**
   * To W+ W-.
   */
  WW?: number;
  /**
   * To Z Z.
   */
  ZZ?: number;
  /**
   * To Z gamma.
   */
  Zgamma?: number;
  /**
   * To gamma gamma.
   */
  gammagamma?: number;
  /**
   * To two gluons.
   */
  gg?: number;
  /**
   * To the named boson and a Z, relative to the reference of arXiv:0811.4169. Give each pair once.
   *
   * This interface was referenced by `NamedCouplings`'s JSON-Schema definition
   * via the `patternProperty` "^h([1-9]|[1-5][0-9]|6[0-4])Z$".
   */
  [k: string]: number | NamedFermionCoupling | undefined;
}
/**
 * A charged boson.
 */
export interface NamedChargedBoson {
  /**
   * In GeV.
   */
  mass: number;
  /**
   * The total width in GeV.
   */
  width?: number;
  /**
   * In GeV. Above 0.1, the per-boson selection also tries the mass shifted by this, and keeps the lowest obsratio.
   */
  massUncertainty?: number;
  /**
   * How it is made.
   */
  production?: {
    /**
     * e+ e- -> H+ H-, relative to the two-doublet model.
     */
    'lep.H+H-'?: number;
    /**
     * BR(t -> H+ b).
     */
    'top.H+b'?: number;
  };
  /**
   * Branching ratios.
   */
  br?: {
    /**
     * To c sbar.
     */
    cs?: number;
    /**
     * To c bbar.
     */
    cb?: number;
    /**
     * To tau+ nu.
     */
    taunu?: number;
    /**
     * All other decays together. No search reads it.
     */
    other?: number;
  };
}
