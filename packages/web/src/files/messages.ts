// What the page and its worker tell each other.
import type { Bundle } from '@higgs-limits/bundle';
import type { Subset } from '@higgs-limits/engine';
import type { InputKind } from '@higgs-limits/formats';
import type { Axis } from '@higgs-limits/plots';

export interface ReadRequest {
  files: File[];
  bundle: Bundle;
  /** Takes the place of `bundle` for `.dat` files in the paper's format. */
  paperBundle?: Bundle;
  experiments: Subset;
  /** For a set of `.dat` files that serves several kinds. */
  kind: InputKind;
}

export interface ScanSummary {
  counts: Record<'excluded' | 'allowed' | 'untested' | 'invalid', number>;
  /** Why the first invalid point is. */
  firstReason: string;
  /** The masses and carried columns that are numbers and vary, the carried ones first. */
  columns: string[];
  /** How many of them are carried. */
  carried: number;
  csv: Blob;
}

export type Reading = {
  description: string;
  warnings: string[];
  usedPaperBundle: boolean;
  servesSeveralKinds: boolean;
} & ({ point: { columns: (string | null)[]; values: Float64Array } } | { scan: ScanSummary });

export type PlotAxis = Axis & { column: string };

export interface PlotRequest {
  x: PlotAxis;
  y?: PlotAxis;
  width: number;
}

export type Request = { read: ReadRequest } | { plot: PlotRequest };
export type Reply = { progress: number } | { answer: Reading | string } | { error: string };
