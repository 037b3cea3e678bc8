import { type Checker, InputError } from '@higgs-limits/engine';
import {
  bosonsInWords,
  type Input,
  type InputOptions,
  massColumns,
  type Piece,
  pointsPerPiece,
  type Scan,
} from '../scan.js';
import { LineCutter } from '../text/line-cutter.js';
import { counted } from '../text/numbers.js';
import type { Source } from '../text/source.js';
import { skipTo, tableSize } from '../text/table.js';
import { ADDITIONAL, datLayouts, type FileLayout, fits, versionInWords } from './layouts.js';
import type { DatPlan } from './piece.js';
import { type DatFile, DatSet } from './set.js';

const VERSION_TRAITS = { 1: '', 4: ', squared couplings', 5: ', couplings not squared' };

/** The layouts of the set's files, without the charged bosons that the caller leaves out. */
function layoutsOf(set: DatSet, { bosons }: InputOptions, warnings: string[]): FileLayout[] {
  const layouts = datLayouts(set.version, set.kind, set.neutral, set.charged);
  const charged = set.version === 1 ? 0 : set.charged;
  if (charged < set.charged)
    warnings.push(`${set.nameOf('MHplus_GammaTot')} is not read: the paper's format has no charged bosons`);
  if (!bosons) return layouts;
  if (bosons.neutral !== set.neutral) {
    throw new InputError(
      `${set.nameOf('MH_GammaTot')}: found the masses and widths of ${counted(set.neutral, 'boson')}, but nH is ${bosons.neutral}`,
    );
  }
  if (bosons.charged === charged) return layouts;
  const found = `${set.nameOf('MHplus_GammaTot')} ${set.has('MHplus_GammaTot') ? `holds ${counted(charged, 'boson')}` : 'is missing'}`;
  if (bosons.charged > 0) throw new InputError(`${found}, but nHplus is ${bosons.charged}`);
  warnings.push(`${found}, but nHplus is 0: no charged boson is tested`);
  return layouts.map((layout) => ({
    ...layout,
    columns: layout.columns.map((name) => (name?.startsWith('Hplus') ? null : name)),
  }));
}

function checked(set: DatSet, layout: FileLayout, file: DatFile): DatFile {
  const { source, line, count } = file;
  if (line === 0) throw new InputError(`${source.name}: found no point, but ${set.nameOf('MH_GammaTot')} has`);
  if (fits(layout, count)) return file;
  const { length } = layout.columns;
  const expected = `${length}${layout.spare ? ` or ${length + layout.spare}` : ''}`;
  const bosons = `${set.neutral} neutral and ${set.charged} charged bosons`;
  throw new InputError(
    `${source.name}:${line}: found ${count} values after the id, expected ${expected} for ${bosons} in ${versionInWords(set.version)}`,
  );
}

function openSet(set: DatSet, options: InputOptions, checker: Checker): Scan {
  const warnings: string[] = [];
  const layouts = layoutsOf(set, options, warnings);
  const present = layouts.filter(({ file, optional }) => !optional || set.has(file));
  const everything = checker.batch(present.flatMap(({ columns }) => columns));
  const needed = present.filter(
    ({ columns, optional }) => optional || columns.some((name) => name !== null && everything.reads(name)),
  );
  const missing = needed.filter(({ file }) => !set.has(file));
  const required = missing.filter(({ fallback }) => fallback === undefined).map(({ file }) => set.nameOf(file));
  const testsCharged = set.version > 1 && !options.bosons && checker.analyses.some(({ kind }) => kind === 'charged');
  if (testsCharged && !set.has('MHplus_GammaTot') && set.file('BR_Hplus')?.count)
    required.push(set.nameOf('MHplus_GammaTot'));
  if (required.length > 0) {
    const setting = `${set.kind} input with ${checker.settings.experiments}`;
    throw new InputError(
      `${required.join(', ')} ${required.length > 1 ? 'are' : 'is'} missing, and needed for ${setting}`,
    );
  }

  const files: DatFile[] = [];
  const plan: DatPlan = { files: [], columns: [], fallbacks: [], carriedNames: [] };
  for (const layout of needed) {
    const file = set.file(layout.file);
    if (!file || (layout.optional && file.line === 0)) continue;
    files.push(checked(set, layout, file));
    plan.columns = plan.columns.concat(layout.columns, Array(file.count - layout.columns.length).fill(null));
  }
  for (const { file, columns, fallback = 0 } of missing) {
    warnings.push(`${set.nameOf(file)} is missing: its ratios are taken as ${fallback}`);
    plan.columns.push(...columns);
    plan.fallbacks.push(...columns.map(() => fallback));
  }
  const additional = set.file(ADDITIONAL);
  if (additional?.count) files.push(additional);
  plan.carriedNames = Array.from({ length: additional?.count ?? 0 }, (_, k) => `${ADDITIONAL}${k + 1}`);
  plan.files = files.map(({ source, count }) => ({ name: source.name, count }));

  const masses = massColumns(plan.columns);
  const version = versionInWords(set.version) + (set.kind === 'effC' ? VERSION_TRAITS[set.version] : '');
  return {
    description: `${set.prefix}*.dat: ${set.kind} input in ${version}, ${bosonsInWords(masses)}`,
    warnings,
    sources: files.map(({ source }) => source),
    masses,
    carried: plan.carriedNames,
    ragged: false,
    ...tableSize(files[0].source, files[0].line),
    pieces: (first = 0, end = Infinity) => cut(files, plan, first, end),
  };
}

function* cut(files: DatFile[], plan: DatPlan, first: number, end: number): Generator<Piece> {
  const perPiece = pointsPerPiece(files.reduce((bytes, { lineBytes }) => bytes + lineBytes, 0));
  const cutters: LineCutter[] = [];
  try {
    for (const { source, line } of files) {
      cutters.push(new LineCutter(source));
      skipTo(cutters[cutters.length - 1], line, first);
    }
    for (let point = first; point < end; point += perPiece) {
      const blocks = cutters.map((cutter) => cutter.take(Math.min(perPiece, end - point)));
      if (blocks.every(({ records }) => records === 0)) return;
      yield { format: 'dat', plan, blocks };
    }
  } finally {
    for (const cutter of cutters) cutter.close();
  }
}

/** `sources` go by their names without prefix and `.dat`. */
export function datInput(prefix: string, sources: Map<string, Source>, options: InputOptions): Input {
  const set = new DatSet(prefix, sources, options);
  return { format: 'dat', paperFormat: set.version === 1, open: async (checker) => openSet(set, options, checker) };
}
