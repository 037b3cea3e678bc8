import { OptionError } from './errors.js';
import { Model } from './model/model.js';
import { resultOf } from './report/result.js';
import { survey } from './report/survey.js';
import type { Catalogue } from './search/catalogue.js';
import { Decision } from './search/decision.js';
import type { Batch, BatchResults, Channel, Explanation, Result, SkippedChannel } from './types.js';

/** Room for the results of this many points. */
export function createResults(points: number): BatchResults {
  return {
    result: new Int8Array(points),
    channel: new Int32Array(points),
    analysis: new Int32Array(points),
    j: new Uint8Array(points),
    i: new Uint8Array(points),
    combined: new Uint8Array(points),
    obsratio: new Float64Array(points),
    expectedRatio: new Float64Array(points),
    warnings: new Uint8Array(points),
  };
}

export class RowBatch implements Batch {
  readonly columns: readonly (string | null)[];
  readonly neutral: number;
  readonly charged: number;
  private readonly catalogue: Catalogue;
  private readonly model: Model;
  private readonly decision: Decision;

  constructor(catalogue: Catalogue, columns: readonly (string | null)[]) {
    const model = new Model(catalogue, columns);
    this.catalogue = catalogue;
    this.model = model;
    this.columns = model.inputs.columns;
    this.neutral = model.inputs.neutral;
    this.charged = model.inputs.charged;
    this.decision = new Decision(catalogue, model);
  }

  run(values: Float64Array, results: BatchResults): void {
    const { decision, model } = this;
    const { deciding } = decision;
    const width = this.columns.length;
    const points = values.length / width;
    if (!Number.isInteger(points))
      throw new OptionError(`${values.length} values are no whole rows of ${width} columns`);
    if (Object.values(results).some(({ length }) => length < points)) {
      throw new OptionError(`the results have no room for ${points} points`);
    }
    for (let point = 0; point < points; point++) {
      decision.decide(values, point * width);
      const { entry } = deciding;
      results.result[point] = decision.fault !== 'none' ? -1 : deciding.obsratio >= 1 ? 0 : 1;
      results.channel[point] = deciding.number;
      results.analysis[point] = entry === undefined ? -1 : entry.index;
      results.j[point] = entry === undefined ? 0 : model.label(deciding.j);
      results.i[point] = entry === undefined ? 0 : deciding.i + 1;
      results.combined[point] = entry === undefined ? 0 : deciding.combined;
      results.obsratio[point] = deciding.obsratio;
      results.expectedRatio[point] = deciding.expectedRatio;
      results.warnings[point] = decision.fault !== 'none' ? 0 : decision.warnings;
    }
  }

  check(row: Float64Array): Result {
    return this.decide(row);
  }

  rank(row: Float64Array): Channel[] {
    return this.decide(row).verdict === 'invalid' ? [] : survey(this.catalogue, this.model, this.decision.reader);
  }

  explain(row: Float64Array): Explanation {
    const result = this.decide(row);
    const skipped: SkippedChannel[] = [];
    const applied =
      result.verdict === 'invalid' ? [] : survey(this.catalogue, this.model, this.decision.reader, skipped);
    return { ...result, applied, skipped };
  }

  reads(column: string): boolean {
    return this.model.used.has(this.model.inputs.given(column) ?? -1);
  }

  private decide(row: Float64Array): Result {
    if (row.length !== this.columns.length) {
      throw new OptionError(`the row has ${row.length} values for ${this.columns.length} columns`);
    }
    this.decision.decide(row, 0);
    return resultOf(this.decision, this.model, row);
  }
}
