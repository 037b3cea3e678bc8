import { CURVES, type Finding, nodePath, type Rule } from '../rule.js';

/** Fewer values may be the same by chance. */
const FEWEST_NODES = 3;

const same = (a: Float64Array, b: Float64Array): boolean =>
  a.length === b.length && a.length >= FEWEST_NODES && a.every((value, node) => Object.is(value, b[node]));

/** A record began as a copy and kept the figures, or one column was pasted twice. */
export const copiedTable: Rule = {
  name: 'copied-table',
  check({ record, analysis: { limit } }, all) {
    const findings: Finding[] = [];
    if (same(limit.observed, limit.expected)) {
      findings.push({
        path: nodePath(record, 'expected', 0),
        message: 'the expected limits are a copy of the observed ones',
      });
    }
    for (const curve of CURVES) {
      const twin = all.find(({ analysis }) => analysis.limit !== limit && same(limit[curve], analysis.limit[curve]));
      const message = `the ${curve} limits are the same as those of ${twin?.analysis.id}`;
      if (twin) findings.push({ path: nodePath(record, curve, 0), message });
    }
    return findings;
  },
};
