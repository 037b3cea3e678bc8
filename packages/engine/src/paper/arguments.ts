// The arguments of the paper's subroutines after nH, in their order, each with the quantity that it gives.

export type Argument = [name: string, quantity: string];

const MASS: Argument = ['Mh', 'mass'];
export const CASCADES: Argument = ['BR_hjhihi', 'br.{i}{i}'];
const LEP: Argument[] = [
  ['CS_lep_hjZ_ratio', 'production.lep.ZH'],
  ['CS_lep_hjhi_ratio', 'production.lep.hjhi.{i}'],
];
const VBF_AND_DECAYS: Argument[] = [
  ['CS_tev_pp_vbf_ratio', 'production.tev.VBF'],
  ['BR_hjbb', 'br.bb'],
  ['BR_hjtautau', 'br.tautau'],
  ['BR_hjWW', 'br.WW'],
  ['BR_hjgaga', 'br.gammagamma'],
  CASCADES,
];

export const ARGUMENTS: Record<'effC' | 'part' | 'hadr', Argument[]> = {
  effC: [
    MASS,
    ['GammaTotal', 'width'],
    ['g2hjbb', 'kappaSquared.bb'],
    ['g2hjtautau', 'kappaSquared.tautau'],
    ['g2hjWW', 'kappaSquared.WW'],
    ['g2hjZZ', 'kappaSquared.ZZ'],
    ['g2hjgaga', 'kappaSquared.gammagamma'],
    ['g2hjgg', 'kappaSquared.gg'],
    ['g2hjhiZ', 'kappaSquared.{i}Z'],
    CASCADES,
  ],
  part: [
    MASS,
    ...LEP,
    ['CS_tev_gg_hj_ratio', 'partonic.H.gg'],
    ['CS_tev_bb_hj_ratio', 'partonic.H.bb'],
    ['CS_tev_bg_hjb_ratio', 'production.tev.bH'],
    ['CS_tev_ud_hjWp_ratio', 'partonic.WH.ud+'],
    ['CS_tev_cs_hjWp_ratio', 'partonic.WH.cs+'],
    ['CS_tev_ud_hjWm_ratio', 'partonic.WH.ud-'],
    ['CS_tev_cs_hjWm_ratio', 'partonic.WH.cs-'],
    ...['dd', 'uu', 'ss', 'cc', 'bb'].map((qq): Argument => [`CS_tev_${qq}_hjZ_ratio`, `partonic.ZH.${qq}`]),
    ...VBF_AND_DECAYS,
  ],
  hadr: [
    MASS,
    ...LEP,
    ['CS_tev_pp_hj_ratio', 'production.tev.H'],
    ['CS_tev_pp_hjb_ratio', 'production.tev.bH'],
    ['CS_tev_pp_hjW_ratio', 'production.tev.WH'],
    ['CS_tev_pp_hjZ_ratio', 'production.tev.ZH'],
    ...VBF_AND_DECAYS,
  ],
};
