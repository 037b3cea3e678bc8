const reader = 'engine/search/channel-reader.ts';
const decision = 'engine/search/decision.ts';
const shortlists = 'engine/search/shortlists.ts';
const couplings = 'engine/model/couplings.ts';

/** A name, a file of a package's src/, the text that is right, and the wrong one. */
export const FAULTS = [
  ["a window's upper edge", reader, 'masses[j] <= signal.window', 'masses[j] < signal.window'],
  ["a window's lower edge", 'engine/search/neighbours.ts', 'gap >= 0', 'gap > 0'],
  ['limits at the mass of j', reader, 'reading.mass = mass / combined', 'reading.mass = masses[j]'],
  ['observed for expected', reader, '/ reading.expected', '/ reading.observed'],
  ['a cascade below its threshold', reader, 'signal.cascade ? 2 : 1', '1'],
  ['a shifted SM normalisation', reader, 'centralMass = values[this.model.bosons[j].mass]', 'centralMass = masses[j]'],
  ['the same for a group', reader, 'centralMass / combined', 'mass / combined'],
  ['the wrong triangle', 'engine/tables/limit-table.ts', 'v > u ?', 'v < u ?'],
  ['an unsquared coupling', couplings, 'formulas.multiply(slot, slot)', 'slot'],
  ['no pseudoscalar enhancement', couplings, '(pseudoscalar, enhancement, scalar)', '(pseudoscalar, 1, scalar)'],
  ['a width without non-SM decays', 'engine/model/boson.ts', 'constant(-1), nonSm', 'constant(-1), ZERO'],
  ['a required sum on its bound', 'engine/model/conditions.ts', '> requires[k].above', '>= requires[k].above'],
  ['one-sided SM-likeness', 'engine/model/likeness.ts', 'Math.max(highest - 1, 1 - lowest)', 'highest - 1'],
  ['one-sided weighted SM-likeness', 'engine/model/likeness.ts', 'difference = Math.abs(', 'difference = ('],
  ['an obsratio of 1 allows in a batch', 'engine/batch.ts', 'obsratio >= 1', 'obsratio > 1'],
  [
    'per-boson by sensitivity',
    decision,
    'own.obsratio > deciding.obsratio',
    'own.expectedRatio > deciding.expectedRatio',
  ],
  ['the harshest mass shift', decision, 'best.obsratio < gentlest', 'best.obsratio > gentlest'],
  ['a shortlist without the window', shortlists, 'grouped ? to + signal.window : to', 'to'],
  ['a ceiling that is too low', shortlists, 'SAFETY = 1 + 1e-6', 'SAFETY = 0.95'],
  [
    "a bound without the neighbours' rates",
    'engine/search/hopefuls.ts',
    'counts[subject.j] > 1',
    'counts[subject.j] > 99',
  ],
  ['a cascade skipped on its threshold', 'engine/search/sensitivity.ts', '>= 2 * mass', '> 2 * mass'],
  ['generated code that differs', 'engine/model/program.ts', '} : 0`', '} : 1`'],
  ['the upper triangle in the paper API', 'engine/paper/subroutine.ts', 'i <= j', 'i >= j'],
  ['version 5 taken as squared', 'formats/dat/layouts.ts', "version === 5 ? 'kappa' : ", ''],
  ['the upper triangle in a file', 'formats/dat/layouts.ts', 'h.slice(0, k + 1)', 'h.slice(k)'],
  ['25 25 23 for 25 23 23', 'formats/slha/couplings.ts', 'a + b + c - lowest - highest', '0'],
  ['a heavier neutralino as invisible', 'formats/slha/particles.ts', 'mass === lightest', 'mass >= lightest'],
];
