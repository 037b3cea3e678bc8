// Compiles the bundles into dist/ and lists them there. Bundlers follow a URL only where it is written out.
// The compiler is called by path, since it depends on this package for `import higgsbounds`.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = import.meta.dirname;
const dist = join(folder, 'dist');
const compiler = join(folder, '..', 'packages', 'compiler', 'bin', 'higgs-limits-data.js');

rmSync(dist, { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [compiler, 'build', folder, '--output', dist], { stdio: 'inherit' });
if (status !== 0) process.exit(1);

const entries = readdirSync(dist)
  .sort()
  .map((file) => `  ['${file.replace(/\.hlb$/, '')}', () => new URL('./${file}', import.meta.url)],\n`);
writeFileSync(join(dist, 'urls.js'), `export const urls = new Map([\n${entries.join('')}]);\n`);
