import { MAX_TABLE_NODES } from '@higgs-limits/bundle';
import type { ColliderRecord, StandardModelRecord, TableRecord } from '@higgs-limits/schemas';
import type { Path, Report } from '../problems.js';
import { unknownName } from '../words.js';
import { checkDistinct, checkRising, checkRowLengths } from './tables.js';

/** Names that a model point uses for something else. */
const RESERVED = ['invisible', 'hihi', 'hiZ', 'other', 'all'];

function checkTable(table: TableRecord | undefined, path: Path, report: Report): void {
  if (!table) return;
  const { columns, rows } = table;
  if (rows.length > MAX_TABLE_NODES) report(path, `the table has ${rows.length} nodes, and the limit is 4 million`);
  if (columns[0] !== 'mass') report([...path, 'columns', 0], `found the first column "${columns[0]}", expected mass`);
  checkRowLengths(rows, columns.length, columns.join(', '), [...path, 'rows'], report);
  checkRising(
    rows.map(([mass]) => mass),
    'mass',
    (row) => [...path, 'rows', row, 0],
    report,
  );
}

function checkCollider(collider: ColliderRecord, decays: string[], path: Path, report: Report): void {
  const { productions, crossSections, partonShares } = collider;
  checkTable(crossSections, [...path, 'crossSections'], report);
  checkTable(partonShares, [...path, 'partonShares'], report);
  productions.forEach(({ of = 'neutral', reference = [], partons = [], couplings = [], sameRatioAs }, index) => {
    const here = [...path, 'productions', index];
    const check = (what: string, name: string, valid: string[] = [], ...steps: Path): void => {
      if (!valid.includes(name)) report([...here, ...steps], unknownName(what, name, valid));
    };
    for (const [k, name] of reference.entries()) {
      check('column of crossSections', name, crossSections?.columns.slice(1), 'reference', k);
    }
    for (const [k, name] of partons.entries()) {
      check('column of partonShares', name, partonShares?.columns.slice(1), 'partons', k);
    }
    for (const [k, { coupling, weight }] of couplings.entries()) {
      const valid = { neutral: decays, pair: ['hiZ'], charged: [], point: [] }[of];
      check(`${of} coupling`, coupling, valid, 'couplings', k, 'coupling');
      if (typeof weight === 'string')
        check('parton', weight, of === 'neutral' ? partons : [], 'couplings', k, 'weight');
    }
    if (sameRatioAs === undefined) return;
    const peers = productions.filter((peer) => (peer.of ?? 'neutral') === of && peer.sameRatioAs === undefined);
    check(
      'production',
      sameRatioAs,
      peers.map(({ name }) => name),
      'sameRatioAs',
    );
    if (couplings.length + partons.length > 0) {
      report([...here, 'sameRatioAs'], `the ratio is that of ${sameRatioAs}; leave couplings and partons out`);
    }
  });
}

export function checkStandardModel(record: StandardModelRecord, report: Report): void {
  const { decays, fermionMasses, colliders } = record;
  checkTable(decays, ['decays'], report);
  const names = decays.columns.slice(1).filter((name) => name !== 'width');
  decays.columns.forEach((name, column) => {
    if (RESERVED.includes(name) || !/^\w+$/.test(name)) {
      report(
        ['decays', 'columns', column],
        `found "${name}", expected letters and digits, and none of ${RESERVED.join(', ')}`,
      );
    }
    const row = names.includes(name) ? decays.rows.findIndex((values) => values[column] > 1) : -1;
    if (row >= 0) {
      report(
        ['decays', 'rows', row, column],
        `found the branching ratio ${decays.rows[row][column]}, expected at most 1`,
      );
    }
  });
  if (!decays.columns.includes('width')) report(['decays', 'columns'], 'columns lacks width, the total width in GeV');
  for (const name of Object.keys(fermionMasses)) {
    if (!names.includes(name)) report(['fermionMasses', name], unknownName('decay', name, names));
  }
  for (const [index, collider] of colliders.entries()) checkCollider(collider, names, ['colliders', index], report);

  const productions = colliders.flatMap((collider, c) =>
    collider.productions.map((production, p) => ({ ...production, path: ['colliders', c, 'productions', p] })),
  );
  checkDistinct(
    colliders.map(({ name }, index) => [name, ['colliders', index, 'name']]),
    'collider',
    report,
  );
  checkDistinct(
    productions.map(({ name, path }) => [name, [...path, 'name']]),
    'production',
    report,
  );
  checkDistinct(
    productions.flatMap(({ partons = [], path }) =>
      partons.map((name, k): [string, Path] => [name, [...path, 'partons', k]]),
    ),
    'parton channel',
    report,
  );
}
