// `npm run bench [engine] [scan] [start] [slha] [growth]` prints the tables of docs/performance.md.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/tools.js';
import { folderOfSpectra, hasShared, randomPoints, repeatedPoints, shared, spectra } from './inputs.js';

const work = mkdtempSync(join(tmpdir(), 'higgs-limits-bench-'));
process.on('exit', () => rmSync(work, { recursive: true }));
process.on('SIGINT', () => process.exit(130));

function node(...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return { stdout, stderr, seconds: (performance.now() - start) / 1000 };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const three = (value) => Number(value.toPrecision(3));
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const [PAPER, FINAL] = ['lep-tevatron-2008', 'lep-tevatron-final'];
const command = join(root, 'packages/cli/bin/higgs-limits.js');
const yardstick = hasShared ? JSON.parse(node(join(shared, 'tools/yardstick.mjs')).stdout) : undefined;
const random3 = randomPoints(work, 3);
const caseOf = (name) => (hasShared ? join(shared, 'cases', name) : random3);
const engine = (...args) => Number(node(join(import.meta.dirname, 'engine.js'), ...args).stdout);

function against(microseconds, ...keys) {
  const baseline = yardstick && keys.reduce((sum, key) => sum + yardstick[key], 0);
  return `${three(microseconds)} µs a point${baseline ? `, ${three(baseline / microseconds)} times faster` : ''}`;
}

function check(jobs, ...inputs) {
  const preload = ['--require', join(import.meta.dirname, 'peak-memory.cjs')];
  const output = join(work, 'results.csv');
  const { seconds, stderr } = node(...preload, command, 'check', ...inputs, '--jobs', jobs, '--output', output);
  rmSync(output);
  return { seconds, megabytes: Math.round(Number(/\d+$/.exec(stderr)[0]) * 1.024e-3) };
}

const PARTS = {
  engine() {
    row(`batch call, ${PAPER}`, against(engine(caseOf('v1-effC-3'), PAPER), 'library2008'), '15 times', '50');
    row(`batch call, ${FINAL}`, against(engine(caseOf('v4-effC-3-1'), FINAL), 'libraryFinal'), '15 times', '50');
  },
  scan() {
    const scan = repeatedPoints(work, caseOf('v4-effC-3-1'), 1e6);
    const runs = Array.from({ length: 5 }, () => [check('1', scan), check('2', scan)]);
    const [one, two] = [0, 1].map((k) => median(runs.map((pair) => pair[k].seconds)));
    row('a million points to CSV, `--jobs 1`', against(one, 'libraryFinal', 'reading'), '10 times', '25');
    row('the same, `--jobs 2`', `${three(two)} µs a point, ${three(one / two)} times as fast`, '1.6 times', '1.9');
    rmSync(scan, { recursive: true });
    const long = repeatedPoints(work, caseOf('v4-effC-3-1'), 1e7);
    for (const [k, jobs] of ['1', '2'].entries()) {
      const [million, ten] = [median(runs.map((pair) => pair[k].megabytes)), check(jobs, long).megabytes];
      row(
        `peak memory, \`--jobs ${jobs}\``,
        `${million} MB, and ${ten} MB at ten million`,
        '300 MB, and within 20%',
        '150 MB',
      );
    }
    rmSync(long, { recursive: true });
  },
  start() {
    const inputs = {
      '.dat': repeatedPoints(work, caseOf('v4-effC-3-1'), 1),
      SLHA: spectra()[0],
      YAML: join(root, 'examples/data/model.yaml'),
    };
    for (const [kind, input] of Object.entries(inputs)) {
      const runs = Array.from({ length: 31 }, () => [node(command, 'check', input).seconds, node('-e', '0').seconds]);
      const [own, bare] = [0, 1].map((k) => median(runs.map((pair) => pair[k])));
      row(
        `one point, ${kind}`,
        `${three(1000 * own)} ms, ${three(own / bare)} times \`node -e 0\``,
        '2.5 times',
        '1.5',
      );
    }
  },
  slha() {
    const folder = folderOfSpectra(work, 10_000);
    const megabytes = readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0) / 1e6;
    const seconds = median(Array.from({ length: 3 }, () => check('1', folder).seconds));
    row(
      `10,000 SLHA files of ${three(megabytes)} MB, \`--jobs 1\``,
      `${three(megabytes / seconds)} MB a second`,
      '100 MB',
      '300',
    );
    rmSync(folder, { recursive: true });
  },
  growth() {
    console.log(`\n| batch call, ${FINAL}, random points | µs a point |\n|---|---|`);
    for (const bosons of [1, 3, 5, 9, 32])
      row(`${bosons} neutral`, three(engine(bosons === 3 ? random3 : randomPoints(work, bosons), FINAL)));
    row('3 neutral, ten analyses of each process', three(engine(random3, FINAL, '10')));
    row('3 neutral, ten times the analyses and the signals', three(engine(random3, FINAL, '10', 'own')));
  },
};

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}`);
console.log(
  yardstick ? `yardstick: ${three(yardstick.step)} ns a step` : 'no ../shared: plain times, on random points',
);
console.log('\n| work | measured | bar | aim |\n|---|---|---|---|');
for (const [name, measure] of Object.entries(PARTS))
  if (process.argv.length < 3 || process.argv.includes(name)) measure();
