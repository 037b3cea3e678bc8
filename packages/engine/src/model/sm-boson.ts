import type { MassTable, Production, SmReference } from '@higgs-limits/bundle';
import { SmTableReader } from '../tables/sm-table.js';
import { type Formulas, ONE, type Slot, ZERO } from './formulas.js';

/** What a rate is made of. */
export interface RateSource {
  /** The production's ratio times its reference cross section. */
  crossSection(production: string): Slot;
  branchingRatio(decay: string): Slot;
}

/** The SM's Higgs boson at the mass in one slot. */
export class SmBoson implements RateSource {
  readonly reference: SmReference;
  private readonly formulas: Formulas;
  private readonly slots = new Map<MassTable, Slot[]>();

  constructor(reference: SmReference, formulas: Formulas) {
    this.reference = reference;
    this.formulas = formulas;
  }

  get width(): Slot {
    return this.column(this.reference.decays, 'width');
  }

  branchingRatio(decay: string): Slot {
    return this.column(this.reference.decays, decay);
  }

  crossSection(name: string): Slot {
    const { production, crossSections } = this.find(name);
    if (!production.reference) return ONE;
    return this.formulas.sum(production.reference.map((column) => this.column(crossSections, column)));
  }

  /** As tabulated: the shares of a process need not add up to exactly 1. */
  partonShare(production: string, parton: string): Slot {
    return this.column(this.find(production).partonShares, parton);
  }

  find(name: string): { production: Production; crossSections?: MassTable; partonShares?: MassTable } {
    for (const { productions, crossSections, partonShares } of this.reference.colliders) {
      const production = productions.find((candidate) => candidate.name === name);
      if (production) return { production, crossSections, partonShares };
    }
    throw new RangeError(`the SM reference has no production "${name}"`);
  }

  private column(table: MassTable | undefined, name: string): Slot {
    const column = table?.columns.indexOf(name) ?? -1;
    if (!table || column < 0) return ZERO;
    const slots = this.slots.get(table) ?? table.columns.map(() => this.formulas.input());
    this.slots.set(table, slots);
    return slots[column];
  }

  /** Readers that fill those of this boson's slots that are needed. */
  readers(needed: ReadonlySet<Slot>): SmTableReader[] {
    return [...this.slots].flatMap(([table, slots]) => {
      const targets = slots
        .map((slot, column): [number, Slot] => [column, slot])
        .filter(([, slot]) => needed.has(slot));
      return targets.length > 0 ? [new SmTableReader(table, targets)] : [];
    });
  }
}
