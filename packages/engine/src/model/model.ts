import type { Catalogue } from '../search/catalogue.js';
import type { SmTableReader } from '../tables/sm-table.js';
import { Boson } from './boson.js';
import { Formulas, type Slot, ZERO } from './formulas.js';
import { Inputs } from './inputs.js';
import { allProductions } from './names.js';
import { pairSource } from './pair.js';
import { RowLoader } from './row-loader.js';
import { Subject } from './subject.js';

/** All that is laid out once for points with the same columns, and the numbers of the current point. */
export class Model {
  readonly inputs: Inputs;
  readonly formulas = new Formulas();
  /** The neutral bosons, then the charged ones. */
  readonly bosons: Boson[];
  readonly singles: Subject[];
  /** `pairs[i][j]` has i as its lighter boson. Empty if no pair analysis is selected. */
  readonly pairs: Subject[][];
  /** The top quark's branching ratios, added up. */
  readonly topSum: Slot;
  /** The slots that can change a result. */
  readonly used: ReadonlySet<Slot>;
  readonly loader: RowLoader;
  readonly values: Float64Array;
  private readonly smReaders: SmTableReader[][];

  constructor(catalogue: Catalogue, columns: readonly (string | null)[]) {
    const { formulas } = this;
    const { bundle, signals, settings } = catalogue;
    const inputs = new Inputs(bundle, columns, formulas);
    const make = (kind: 'neutral' | 'charged', prefix: string): Boson[] =>
      Array.from(
        { length: inputs[kind] },
        (_, k) => new Boson(prefix + (k + 1), kind, bundle.standardModel, inputs, formulas),
      );
    const neutral = make('neutral', 'h');
    const charged = make('charged', 'Hplus');
    const bosons = [...neutral, ...charged];
    this.inputs = inputs;
    this.bosons = bosons;

    const topDecays = allProductions(bundle.standardModel).filter(({ name }) => name.startsWith('top.'));
    this.topSum = formulas.sum(
      topDecays.flatMap(({ name, of }) =>
        of === 'point' ? [inputs.given(name) ?? ZERO] : charged.map((boson) => boson.ratio(name)),
      ),
    );
    this.singles = bosons.map((boson, j) => {
      const always = [boson.width, boson.branchingSum, boson.nonSmInWidth, j === 0 ? this.topSum : ZERO];
      const kind = j < neutral.length ? 'neutral' : 'charged';
      return new Subject({ j, i: -1, source: boson, always, done: [] }, signals[kind], bosons, formulas, catalogue);
    });
    this.pairs = neutral.map((light, i) =>
      (signals.pair.length > 0 ? neutral : []).map((heavy, j) => {
        const source = pairSource(heavy, light, inputs, formulas);
        const done = [...this.singles[j].always, ...this.singles[i].always];
        return new Subject({ j, i, source, always: [], done }, signals.pair, bosons, formulas, catalogue);
      }),
    );

    const shifts = settings.selection === 'per-boson' ? bosons.map(({ massUncertainty }) => massUncertainty) : [];
    const subjects = [...this.singles, ...this.pairs.flat()];
    this.used = formulas.sourcesOf([
      ...bosons.map(({ mass }) => mass),
      ...shifts,
      ...subjects.flatMap(({ slots }) => slots),
    ]);
    const needed = formulas.sourcesOf([...this.used, ...this.singles.flatMap(({ always }) => always)]);
    this.smReaders = bosons.map(({ sm }) => sm.readers(needed));
    this.loader = new RowLoader(inputs, this.used);
    this.values = formulas.allocate();
  }

  /** The boson as channels count it: neutral and charged ones each from 1. */
  label(k: number): number {
    return k < this.inputs.neutral ? k + 1 : k + 1 - this.inputs.neutral;
  }

  /** Looks up the SM at the mass of boson k. */
  readSm(k: number): void {
    const readers = this.smReaders[k];
    const { mass } = this.bosons[k];
    for (let table = 0; table < readers.length; table++) readers[table].read(this.values, mass);
  }
}
