import type { MassTable, Production, SmReference } from '@higgs-limits/bundle';
import { SmTable } from '../tables/sm-table.js';
import type { Formulas } from './formulas.js';
import { ONE, type Slot, ZERO } from './program.js';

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
  private readonly mass: Slot;
  private readonly branchingRatios = new Map<string, Slot>();
  private readonly crossSections = new Map<string, Slot>();

  constructor(reference: SmReference, formulas: Formulas, mass: Slot) {
    this.mass = mass;
    this.reference = reference;
    this.formulas = formulas;
  }

  get width(): Slot {
    return this.column(this.reference.decays, 'width');
  }

  branchingRatio(decay: string): Slot {
    const slot = this.branchingRatios.get(decay) ?? this.column(this.reference.decays, decay);
    this.branchingRatios.set(decay, slot);
    return slot;
  }

  crossSection(name: string): Slot {
    let slot = this.crossSections.get(name);
    if (slot === undefined) {
      const { production, crossSections } = this.find(name);
      const columns = production.reference?.map((column) => this.column(crossSections, column));
      slot = columns ? this.formulas.sum(columns) : ONE;
      this.crossSections.set(name, slot);
    }
    return slot;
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
    return table && column >= 0 ? this.formulas.lookUp(SmTable.of(table), column, this.mass) : ZERO;
  }
}
