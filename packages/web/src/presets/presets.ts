import { fieldText } from '../model/fields.js';
import { DEFAULT_BUNDLE, type Form, PAPER_BUNDLE, type State } from '../model/state.js';
import cpx from './cpx.json';
import mhmax from './mhmax.json';

export interface Preset {
  name: string;
  about: string;
  state: Pick<State, 'form' | 'sweep'> & Partial<State>;
}

const massSweep = (from: number, to: number): State['sweep'] => ({
  quantity: 'h1.mass',
  from: String(from),
  to: String(to),
  log: false,
});

const asTexts = (values: Record<string, number>): Form['fields'] =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fieldText(value)]));

function oneBoson(mass: number, couplings: Record<string, number>): Form {
  const named = Object.entries(couplings).map(([name, value]) => [`h1.kappaSquared.${name}`, value]);
  return { kind: 'effC', neutral: 1, charged: 0, fields: asTexts({ 'h1.mass': mass, ...Object.fromEntries(named) }) };
}

const mssm = (values: Record<string, number>): Form => ({
  kind: 'part',
  neutral: 3,
  charged: 0,
  fields: asTexts(values),
});

export const PRESETS: Preset[] = [
  {
    name: 'Standard Model',
    about: 'One boson with the couplings of the SM.',
    state: { form: oneBoson(125, { all: 1 }), sweep: massSweep(90, 200) },
  },
  {
    name: 'Fermiophobic',
    about: 'No couplings to fermions or gluons. The W loop alone gives γγ and Zγ, here roughly as at 100 GeV.',
    state: { form: oneBoson(100, { WW: 1, ZZ: 1, gammagamma: 1.7, Zgamma: 1.1 }), sweep: massSweep(80, 150) },
  },
  {
    name: 'Fourth generation',
    about: 'Two more heavy quarks triple the coupling to gluons, and γγ falls to about a ninth.',
    state: { form: oneBoson(160, { all: 1, gg: 9, gammagamma: 0.11 }), sweep: massSweep(90, 300) },
  },
  {
    name: 'Real MSSM',
    about: 'The mh-max scenario at MA = 140 GeV and tan β = 50, from FeynHiggs 2.10.0. The bosons are h, H and A.',
    state: { form: mssm(mhmax), sweep: { ...massSweep(90, 250), quantity: 'h3.mass' }, bundle: PAPER_BUNDLE },
  },
  {
    name: 'Complex MSSM',
    about: 'The hole of the CPX scenario, at MH± = 129.2 GeV and tan β = 7, from FeynHiggs 2.10.0.',
    state: { form: mssm(cpx), sweep: massSweep(15, 80), bundle: PAPER_BUNDLE },
  },
];

export const START: State = {
  view: 'point',
  bundle: DEFAULT_BUNDLE,
  experiments: 'LandT',
  analysis: '',
  ...PRESETS[0].state,
};
