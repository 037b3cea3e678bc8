// From one row of numbers to the deciding channel.
import type { Model } from '../model/model.js';
import { ZERO } from '../model/program.js';
import type { Catalogue } from './catalogue.js';
import { ChannelReader } from './channel-reader.js';
import { Reading } from './reading.js';
import { SensitivitySearch } from './sensitivity.js';

/** The bits of `BatchResults.warnings`. */
export const WARNING = { branchingSum: 1, wideBoson: 2, uncertaintyIgnored: 4 } as const;

export const MAX_BRANCHING_SUM = 1.001;
/** A mass uncertainty up to this is none. In GeV. */
const NO_UNCERTAINTY = 0.1;

export type Fault = 'none' | 'column' | 'no-sm-share' | 'overflow';

export class Decision {
  readonly deciding = new Reading();
  readonly reader: ChannelReader;
  /** Why the point is invalid, and the column or boson at fault. */
  fault: Fault = 'none';
  faultAt = 0;
  warnings = 0;
  private readonly model: Model;
  private readonly search: SensitivitySearch;
  private readonly perBoson: boolean;
  private readonly givesUncertainties: boolean;
  private readonly gentlest = new Reading();

  constructor(catalogue: Catalogue, model: Model) {
    this.model = model;
    this.reader = new ChannelReader(catalogue, model);
    this.search = new SensitivitySearch(catalogue, model, this.reader);
    this.givesUncertainties = model.bosons.some(({ massUncertainty }) => massUncertainty !== ZERO);
    this.perBoson = catalogue.settings.selection === 'per-boson';
  }

  /** Any channel can be read afterwards. */
  decide(rows: Float64Array, start: number): void {
    const { model, reader, search, deciding } = this;
    const { values } = model;
    deciding.clear();
    this.warnings = 0;
    this.faultAt = model.loader.load(rows, start, values);
    this.fault = this.faultAt < 0 ? 'none' : 'column';
    if (this.faultAt >= 0) return;

    model.program.run();
    reader.startPoint();
    search.overflow = false;
    this.checkBranchingRatios();
    if (this.fault !== 'none') return;

    if (this.perBoson) this.decidePerBoson();
    else this.decideGlobally();
    if (search.overflow || !(deciding.obsratio < Infinity)) {
      this.fault = 'overflow';
      deciding.clear();
    }
    if (deciding.number > 0 && deciding.wide) this.warnings |= WARNING.wideBoson;
  }

  private isUncertain(k: number): boolean {
    return (
      this.givesUncertainties && Math.abs(this.model.values[this.model.bosons[k].massUncertainty]) > NO_UNCERTAINTY
    );
  }

  private checkBranchingRatios(): void {
    const { bosons, values, topSum } = this.model;
    if (values[topSum] > MAX_BRANCHING_SUM) this.warnings |= WARNING.branchingSum;
    for (let k = 0; k < bosons.length; k++) {
      const sum = values[bosons[k].branchingSum];
      if (sum > MAX_BRANCHING_SUM) this.warnings |= WARNING.branchingSum;
      if (sum < Infinity && values[bosons[k].nonSmInWidth] <= MAX_BRANCHING_SUM) continue;
      this.fault = sum < Infinity ? 'no-sm-share' : 'overflow';
      this.faultAt = k;
    }
  }

  private decideGlobally(): void {
    const { search, deciding } = this;
    search.best.clear();
    for (let k = 0; k < this.model.bosons.length; k++) {
      search.searchShortlisted(k);
      if (this.isUncertain(k)) this.warnings |= WARNING.uncertaintyIgnored;
    }
    deciding.copy(search.best);
    deciding.massShift = 0;
  }

  private decidePerBoson(): void {
    const { search, deciding, gentlest } = this;
    for (let k = 0; k < this.model.bosons.length; k++) {
      search.best.clear();
      search.searchShortlisted(k);
      search.best.massShift = 0;
      const own = this.isUncertain(k) ? gentlest : search.best;
      if (own === gentlest) this.tryShiftedMasses(k);
      if (own.number === 0) continue;
      const tie = own.obsratio === deciding.obsratio && (deciding.number === 0 || own.number < deciding.number);
      if (own.obsratio > deciding.obsratio || tie) deciding.copy(own);
    }
  }

  /** Keeps the lowest obsratio of the central mass and its two shifts. A try with no channel counts as 0. */
  private tryShiftedMasses(k: number): void {
    const { search, gentlest } = this;
    const { masses, neighbours } = this.reader;
    const central = masses[k];
    const uncertainty = Math.abs(this.model.values[this.model.bosons[k].massUncertainty]);
    gentlest.copy(search.best);
    for (let sign = -1; sign <= 1 && gentlest.number > 0; sign += 2) {
      masses[k] = central + sign * uncertainty;
      neighbours.find(k);
      search.best.clear();
      search.searchAll(k);
      search.best.massShift = sign * uncertainty;
      if (search.best.obsratio < gentlest.obsratio) gentlest.copy(search.best);
    }
    masses[k] = central;
    neighbours.find(k);
  }
}
