// Times `build` and `check` on the shipped records, and on ten copies of each: node test/bench/datasets.js
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..', '..');
const command = join(root, 'packages/compiler/bin/higgs-limits-data.js');
const RUNS = 5;

const yamlFiles = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => join(folder, name));

function multiply(folder, copies) {
  const suffixes = Array.from({ length: copies - 1 }, (_, k) => `-${k + 2}`);
  for (const file of yamlFiles(join(folder, 'analyses'))) {
    for (const [k, suffix] of suffixes.entries()) {
      // Scaled a little, so that no table is a copy of another.
      const scaled = (cell) => String(Number((cell * (1 + (k + 1) / 1009)).toPrecision(6)));
      const text = readFileSync(file, 'utf8')
        .replace(/^id: .*/m, `$&${suffix}`)
        .replace(/^ +- \[.*/gm, (row) => row.replace(/(?<=, )\d[\d.e-]*/g, scaled));
      writeFileSync(file.replace(/\.yaml$/, `${suffix}.yaml`), text);
    }
  }
  for (const file of yamlFiles(join(folder, 'bundles'))) {
    const withCopies = (line) => ['', ...suffixes].map((suffix) => line + suffix).join('\n');
    writeFileSync(file, readFileSync(file, 'utf8').replace(/^ {2}- .*/gm, withCopies));
  }
}

function medianSeconds(args) {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, [command, ...args], { encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[RUNS >> 1].toFixed(1);
}

for (const copies of [1, 10]) {
  const folder = mkdtempSync(join(tmpdir(), 'higgs-limits-bench-'));
  try {
    for (const name of ['analyses', 'bundles', 'standard-model']) {
      cpSync(join(root, 'datasets', name), join(folder, name), { recursive: true });
    }
    multiply(folder, copies);
    const [build, check] = [
      ['build', folder, '--output', folder],
      ['check', folder],
    ].map(medianSeconds);
    console.log(`${yamlFiles(join(folder, 'analyses')).length} records: build ${build} s, check ${check} s`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
