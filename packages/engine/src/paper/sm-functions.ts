import type { StandardModel } from '../standard-model.js';

const FB_PER_PB = 1000;

const DECAYS = {
  SMBR_Hbb: 'bb',
  SMBR_Htautau: 'tautau',
  SMBR_HWW: 'WW',
  SMBR_Hgamgam: 'gammagamma',
  SMBR_Hgg: 'gg',
  SMBR_HZgam: 'Zgamma',
  SMBR_HZZ: 'ZZ',
  SMBR_Htoptop: 'tt',
  SMBR_Hcc: 'cc',
  SMBR_Hss: 'ss',
  SMBR_Hmumu: 'mumu',
} as const;

const PROCESSES = {
  SMCS_tev_pp_qq_HW: 'WH',
  SMCS_tev_pp_qq_HZ: 'ZH',
  SMCS_tev_pp_gg_H: 'ggH',
  SMCS_tev_pp_bb_H: 'bbH',
  SMCS_tev_pp_vbf_H: 'VBF',
  SMCS_tev_pp_bg_Hb: 'bH',
} as const;

type OfMass = (Mh: number) => number;

/** The paper's 18 SM functions: the width in GeV, branching ratios, and cross sections in pb. */
export type SmFunctions = Record<'SMGamma_h' | keyof typeof DECAYS | keyof typeof PROCESSES, OfMass>;

export function smFunctions(sm: StandardModel): SmFunctions {
  const decay =
    (name: string): OfMass =>
    (Mh) =>
      sm.branchingRatio(name, Mh);
  const process =
    (name: string): OfMass =>
    (Mh) =>
      sm.crossSection('Tevatron', name, Mh) / FB_PER_PB;
  return Object.fromEntries([
    ['SMGamma_h', sm.width],
    ...Object.entries(DECAYS).map(([name, column]) => [name, decay(column)]),
    ...Object.entries(PROCESSES).map(([name, column]) => [name, process(column)]),
  ]);
}
