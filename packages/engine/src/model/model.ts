import type { Catalogue } from '../search/catalogue.js';
import { Boson } from './boson.js';
import { Formulas } from './formulas.js';
import { Inputs } from './inputs.js';
import { allProductions } from './names.js';
import { Pair } from './pair.js';
import { Program, type Slot, ZERO } from './program.js';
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
  readonly pairs: Pair[][];
  /** The top quark's branching ratios, added up. */
  readonly topSum: Slot;
  /** The slots that can change a result. */
  readonly used: ReadonlySet<Slot>;
  readonly loader: RowLoader;
  readonly values: Float64Array;
  /** Computes the widths of the bosons, and all that the analyses of one boson read. */
  readonly program: Program;
  private readonly computed: ReadonlySet<Slot>;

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
      const kind = j < neutral.length ? 'neutral' : 'charged';
      return new Subject({ j, i: -1, source: boson }, signals[kind], bosons, formulas, catalogue);
    });
    this.pairs = neutral.map((_, i) =>
      (signals.pair.length > 0 ? neutral : []).map((_, j) => new Pair(j, i, bosons, inputs, formulas, catalogue)),
    );

    const shifts = settings.selection === 'per-boson' ? bosons.map(({ massUncertainty }) => massUncertainty) : [];
    const subjects = [...this.singles, ...this.pairs.flat().map(({ subject }) => subject)];
    this.used = formulas.sourcesOf([
      ...bosons.map(({ mass }) => mass),
      ...shifts,
      ...subjects.flatMap(({ slots }) => slots),
    ]);
    this.loader = new RowLoader(inputs, this.used);
    this.values = formulas.allocate();
    this.computed = formulas.sourcesOf([
      this.topSum,
      ...bosons.flatMap(({ width, branchingSum, nonSmInWidth }) => [width, branchingSum, nonSmInWidth]),
      ...this.singles.flatMap(({ slots }) => slots),
      ...this.pairs.flat().map(({ production }) => production),
    ]);
    this.program = new Program(formulas.stepsFor(this.computed), this.values);
  }

  /** Computes the rates of a pair. `program` must have run. */
  computePair(pair: Pair): Subject {
    pair.program ??= new Program(this.formulas.stepsFor(pair.subject.slots, this.computed), this.values);
    pair.program.run();
    return pair.subject;
  }

  /** The boson as channels count it: neutral and charged ones each from 1. */
  label(k: number): number {
    return k < this.inputs.neutral ? k + 1 : k + 1 - this.inputs.neutral;
  }
}
