// Each command becomes one CommonJS file: Node takes longer to load a hundred modules than to check a point.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = { bundle: true, platform: 'node', target: 'node20', outdir: 'dist', logLevel: 'warning' };
const external = Object.keys(dependencies);

rmSync('dist', { recursive: true, force: true });
await build({
  ...common,
  external,
  entryPoints: { 'higgs-limits': 'src/main.ts', higgsbounds: 'src/higgsbounds/main.ts' },
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.filename': '__filename', 'import.meta.dirname': '__dirname' },
});
await build({ ...common, external, entryPoints: { worker: 'src/scan/worker.ts' }, format: 'esm' });
