// The benchmark's inputs: the reference cases where ../shared is present, and seeded random points where it is not.
import { appendFileSync, copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/tools.js';

export const shared = join(root, '..', 'shared');
export const hasShared = existsSync(join(shared, 'cases'));

function newFolder(work, name) {
  mkdirSync(join(work, name));
  return join(work, name);
}

/** 2,000 points as version 4 `effC` files, with masses from 20 to 300 GeV. Every third boson is SM-like. */
export function randomPoints(work, bosons) {
  const folder = newFolder(work, `random-${bosons}`);
  let state = 1;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const each = (value, length = bosons) => Array.from({ length }, (_, k) => value(k));
  const files = { MH_GammaTot: '', effC: '', BR_H_NP: '' };
  for (let id = 1; id <= 2000; id++) {
    const masses = each(() => 20 + 280 * random());
    const common = each(() => (random() < 1 / 3 ? random() : undefined));
    const scalar = () => each((k) => common[k] ?? random());
    const pseudoscalar = () => each((k) => (common[k] === undefined ? random() : 0));
    const rows = {
      MH_GammaTot: [masses, masses.map((mass) => (mass < 140 ? 0.01 : (mass / 140) ** 10 / 10))],
      effC: [
        each(() => [scalar(), pseudoscalar()], 6),
        each(scalar, 6),
        each(() => random() / bosons, (bosons * (bosons + 1)) / 2),
      ],
      BR_H_NP: each(() => random() / (4 * bosons), bosons * bosons),
    };
    for (const name of Object.keys(files))
      files[name] += `${id} ${rows[name]
        .flat(3)
        .map((it) => Number(it.toPrecision(6)))
        .join(' ')}\n`;
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.dat`), text);
  return folder;
}

/** The points of a folder of .dat files, again and again with new ids. */
export function repeatedPoints(work, from, points) {
  const folder = newFolder(work, `scan-${points}`);
  for (const name of readdirSync(from).filter((it) => it.endsWith('.dat'))) {
    const lines = readFileSync(join(from, name), 'utf8')
      .trim()
      .split('\n')
      .map((line) => line.replace(/^\s*\d+/, ''));
    for (let first = 0; first < points; first += lines.length) {
      const renumbered = lines.slice(0, points - first).map((line, k) => `${first + k + 1}${line}\n`);
      appendFileSync(join(folder, name), renumbered.join(''));
    }
  }
  return folder;
}

/** The files of real generators that give a result, or else the example. */
export function spectra() {
  if (!hasShared) return [join(root, 'examples/data/spectrum.slha')];
  const rows = readFileSync(join(shared, 'real-files/slha-expected.csv'), 'utf8').trim().split('\n').slice(1);
  return rows.map((row) => join(shared, 'real-files/slha', row.split(',')[0]));
}

export function folderOfSpectra(work, count) {
  const folder = newFolder(work, 'spectra');
  const files = spectra();
  for (let k = 0; k < count; k++) copyFileSync(files[k % files.length], join(folder, `${k}.slha`));
  return folder;
}
