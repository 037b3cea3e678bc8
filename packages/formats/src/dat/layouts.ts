// What the columns of HiggsBounds' input files are, after the id. `null` is a column that no analysis here uses.
import type { InputKind } from '../scan.js';

/** Versions 3 and 4 have the same layout. */
export type DatVersion = 1 | 4 | 5;
type Columns = (string | null)[];

export interface FileLayout {
  /** The file's name without prefix and `.dat`. */
  file: string;
  columns: Columns;
  /** How many unused columns may follow. */
  spare?: number;
  optional?: boolean;
  /** What each column is where the file is missing. */
  fallback?: number;
}

const FERMIONS = ['ss', 'cc', 'bb', 'tt', 'mumu', 'tautau'];
const BOSONS = ['WW', 'ZZ', 'Zgamma', 'gammagamma', 'gg'];
const under = (heading: string, names: Columns): Columns => names.map((name) => name && `${heading}.${name}`);
const unused = (count: number): Columns => Array<null>(count).fill(null);

export function datLayouts(version: DatVersion, kind: InputKind, n: number, c: number): FileLayout[] {
  const h = Array.from({ length: n }, (_, k) => `h${k + 1}`);
  const hplus = Array.from({ length: c }, (_, k) => `Hplus${k + 1}`);
  const blocks = (quantities: Columns, bosons = h): Columns =>
    quantities.flatMap((quantity) => bosons.map((boson) => quantity && `${boson}.${quantity}`));
  const triangle = (name: (i: string) => string): Columns =>
    h.flatMap((j, k) => h.slice(0, k + 1).map((i) => `${j}.${name(i)}`));
  const others = (boson: string): string[] => h.filter((other) => other !== boson);
  const cascades = h.flatMap((j) => others(j).map((i) => `${j}.br.${i}${i}`));
  const production = (file: string, ...names: Columns): FileLayout => ({
    file,
    columns: blocks(under('production', names)),
  });
  const partonic = (file: string, process: string, ...partons: Columns): FileLayout => ({
    file: `${version === 1 ? 'TEV' : 'TEVLHC'}_${file}_partCS_ratios`,
    columns: blocks(under(`partonic.${process}`, partons)),
  });
  const late = <T>(...items: T[]): T[] => (version === 1 ? [] : items);

  const form = version === 5 ? 'kappa' : 'kappaSquared';
  const couplings =
    version === 1
      ? ['bb', 'tautau', 'WW', 'ZZ', 'gammagamma', 'gg']
      : [...FERMIONS.flatMap((name) => [name, `${name}.pseudoscalar`]), ...BOSONS, ...unused(version === 4 ? 1 : 0)];
  const effC = { file: 'effC', columns: [...blocks(under(form, couplings)), ...triangle((i) => `${form}.${i}Z`)] };

  const smDecays: FileLayout =
    version === 1
      ? { file: 'BR_1H', columns: blocks(under('br', ['bb', 'tautau', 'WW', 'gammagamma'])) }
      : {
          file: 'BR_H_OP',
          columns: blocks(under('br', [...FERMIONS.filter((it) => it !== 'tt' || version === 5), ...BOSONS])),
        };
  const pairDecays = h.flatMap((k) => others(k).flatMap((j, place) => [`${k}.br.${j}${j}`, ...unused(n - 2 - place)]));
  const nonSmDecays: FileLayout = {
    1: { file: 'BR_2H', columns: cascades },
    4: { file: 'BR_H_NP', columns: [...blocks(['br.invisible']), ...cascades] },
    5: {
      file: 'BR_H_NP',
      columns: [...blocks(['br.invisible']), ...pairDecays, ...unused(n * (n - 1) + 3 * n + n * c)],
    },
  }[version];

  const lep: FileLayout[] = [
    production('LEP_HZ_CS_ratios', 'lep.ZH'),
    { file: 'LEP_2H_CS_ratios', columns: triangle((i) => `production.lep.hjhi.${i}`) },
    ...late(production('LEP_H_ff_CS_ratios', 'lep.bbH', 'lep.tautauH'), { file: 'CP_values', columns: blocks(['cp']) }),
  ];
  const part: FileLayout[] = [
    partonic('H_0jet', 'H', 'gg', 'bb'),
    { ...partonic('H_1jet', 'H'), columns: blocks(['production.tev.bH']) },
    partonic('HW', 'WH', 'ud+', 'cs+', 'ud-', 'cs-'),
    partonic('HZ', 'ZH', ...late(null), 'dd', 'uu', 'ss', 'cc', 'bb'),
    production('TEV_H_vbf_hadCS_ratios', 'tev.VBF'),
    ...late(production('TEV_H_tt_hadCS_ratios', 'tev.ttH')),
  ];
  const hadronic = [
    'H',
    ...unused(version === 5 ? 1 : 0),
    'bH',
    'WH',
    'ZH',
    'VBF',
    ...late('ttH'),
    ...unused(version === 5 ? 2 : 0),
  ];
  const hadr = { ...production('TEV_1H_hadCS_ratios', ...under('tev', hadronic)), spare: version === 5 ? 3 * n : 0 };

  const charged: FileLayout[] = [
    { file: 'MHplus_GammaTot', columns: blocks(['mass', 'width'], hplus) },
    { file: 'BR_t', columns: ['top.Wb', ...blocks(['production.top.H+b'], hplus)] },
    {
      file: 'BR_Hplus',
      columns: blocks([...under('br', ['cs', 'cb', 'taunu']), ...unused(version === 5 ? 2 + n : 0)], hplus),
    },
    { file: 'LEP_HpHm_CS_ratios', columns: blocks(['production.lep.H+H-'], hplus), fallback: 1 },
  ];
  return [
    { file: 'MH_GammaTot', columns: blocks(['mass', 'width']) },
    ...(kind === 'effC' ? [effC, ...(version === 5 ? [{ ...smDecays, optional: true }] : [])] : [smDecays, ...lep]),
    ...(kind === 'part' ? part : kind === 'hadr' ? [hadr] : []),
    nonSmDecays,
    ...(c > 0 ? late(...charged) : []),
    ...late({ file: 'MHall_uncertainties', columns: blocks(['massUncertainty'], [...h, ...hplus]), optional: true }),
  ];
}

export const KINDS: InputKind[] = ['effC', 'part', 'hadr'];
export const VERSIONS: DatVersion[] = [1, 4, 5];
export const ADDITIONAL = 'additional';

/** The name of every file that is read in some version. */
export function datFileNames(): string[] {
  const layouts = VERSIONS.flatMap((version) => KINDS.flatMap((kind) => datLayouts(version, kind, 1, 1)));
  return [...new Set(layouts.map(({ file }) => file)), ADDITIONAL];
}

export const fits = ({ columns, spare = 0 }: FileLayout, found: number): boolean =>
  found === columns.length || found === columns.length + spare;

export const versionInWords = (version: DatVersion): string =>
  ({ 1: "the paper's format", 4: 'HiggsBounds 3 or 4', 5: 'HiggsBounds 5' })[version];
