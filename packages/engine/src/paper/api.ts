import type { Bundle } from '@higgs-limits/bundle';
import { createChecker } from '../checker.js';
import { OptionError } from '../errors.js';
import { MAX_BOSONS } from '../model/names.js';
import { createStandardModel } from '../standard-model.js';
import type { Checker, CheckerOptions, Subset } from '../types.js';
import { ARGUMENTS, flattenArguments } from './arguments.js';
import { keyText } from './key.js';
import { type SmFunctions, smFunctions } from './sm-functions.js';

/** One value for each boson. */
export type Vector = ArrayLike<number>;
/** `matrix[j][i]`, each from 0. Of a symmetric one, only i <= j is read. */
export type Matrix = ArrayLike<Vector>;

/** The output arguments of the paper's subroutines. */
export interface PaperResult {
  /** 1 allowed, 0 excluded, -1 invalid. */
  HBresult: 1 | 0 | -1;
  /** The number in `Key.dat`, or 0 if no analysis applies. */
  chan: number;
  obsratio: number;
  ncombined: number;
}

/** The subroutines and SM functions of arXiv:0811.4169, section 3.3, with the input arguments in their order. */
export interface PaperApi extends SmFunctions {
  initialize_HiggsBounds(nH: number, whichexpt: Subset): void;
  run_HiggsBounds_effC(
    nH: number,
    Mh: Vector,
    GammaTotal: Vector,
    g2hjbb: Vector,
    g2hjtautau: Vector,
    g2hjWW: Vector,
    g2hjZZ: Vector,
    g2hjgaga: Vector,
    g2hjgg: Vector,
    g2hjhiZ: Matrix,
    BR_hjhihi: Matrix,
  ): PaperResult;
  run_HiggsBounds_part(
    nH: number,
    Mh: Vector,
    CS_lep_hjZ_ratio: Vector,
    CS_lep_hjhi_ratio: Matrix,
    CS_tev_gg_hj_ratio: Vector,
    CS_tev_bb_hj_ratio: Vector,
    CS_tev_bg_hjb_ratio: Vector,
    CS_tev_ud_hjWp_ratio: Vector,
    CS_tev_cs_hjWp_ratio: Vector,
    CS_tev_ud_hjWm_ratio: Vector,
    CS_tev_cs_hjWm_ratio: Vector,
    CS_tev_dd_hjZ_ratio: Vector,
    CS_tev_uu_hjZ_ratio: Vector,
    CS_tev_ss_hjZ_ratio: Vector,
    CS_tev_cc_hjZ_ratio: Vector,
    CS_tev_bb_hjZ_ratio: Vector,
    CS_tev_pp_vbf_ratio: Vector,
    BR_hjbb: Vector,
    BR_hjtautau: Vector,
    BR_hjWW: Vector,
    BR_hjgaga: Vector,
    BR_hjhihi: Matrix,
  ): PaperResult;
  run_HiggsBounds_hadr(
    nH: number,
    Mh: Vector,
    CS_lep_hjZ_ratio: Vector,
    CS_lep_hjhi_ratio: Matrix,
    CS_tev_pp_hj_ratio: Vector,
    CS_tev_pp_hjb_ratio: Vector,
    CS_tev_pp_hjW_ratio: Vector,
    CS_tev_pp_hjZ_ratio: Vector,
    CS_tev_pp_vbf_ratio: Vector,
    BR_hjbb: Vector,
    BR_hjtautau: Vector,
    BR_hjWW: Vector,
    BR_hjgaga: Vector,
    BR_hjhihi: Matrix,
  ): PaperResult;
  finish_HiggsBounds(): void;
  /** The text of `Key.dat`, for the arguments of `initialize_HiggsBounds`. */
  key(): string;
}

const HB_RESULT = { allowed: 1, excluded: 0, invalid: -1 } as const;

export function createPaperApi(bundle: Bundle, options: Omit<CheckerOptions, 'experiments'> = {}): PaperApi {
  let state: { checker: Checker; nH: number } | undefined;

  function initialized(): { checker: Checker; nH: number } {
    if (!state) throw new OptionError('call initialize_HiggsBounds first');
    return state;
  }

  const run =
    (input: keyof typeof ARGUMENTS) =>
    (nH: number, ...given: unknown[]): PaperResult => {
      const { checker, nH: initial } = initialized();
      if (nH !== initial) throw new OptionError(`nH is ${nH}, but initialize_HiggsBounds was given ${initial}`);
      const { columns, values } = flattenArguments(ARGUMENTS[input], nH, given);
      const { verdict, channel } = checker.batch(columns).check(new Float64Array(values));
      const { number = 0, obsratio = 0, combined = 0 } = channel ?? {};
      return { HBresult: HB_RESULT[verdict], chan: number, obsratio, ncombined: combined };
    };

  return {
    ...smFunctions(createStandardModel(bundle)),
    initialize_HiggsBounds(nH, whichexpt) {
      if (!Number.isInteger(nH) || nH < 1 || nH > MAX_BOSONS) {
        throw new OptionError(`nH must be a whole number from 1 to ${MAX_BOSONS}, not ${nH}`);
      }
      state = { checker: createChecker(bundle, { ...options, experiments: whichexpt }), nH };
    },
    run_HiggsBounds_effC: run('effC'),
    run_HiggsBounds_part: run('part'),
    run_HiggsBounds_hadr: run('hadr'),
    finish_HiggsBounds() {
      state = undefined;
    },
    key: () => keyText(initialized().checker, initialized().nH, 0),
  };
}
