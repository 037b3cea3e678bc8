// The commands become a few CommonJS files: Node takes longer to load a hundred modules than to check a point.
import { copyFileSync, readFileSync } from 'node:fs';
import { build } from 'rolldown';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

await build({
  input: { 'higgs-limits': 'src/main.ts', higgsbounds: 'src/higgsbounds/main.ts', worker: 'src/scan/worker.ts' },
  platform: 'node',
  external: Object.keys(dependencies),
  resolve: { extensionAlias: { '.js': ['.ts', '.js'] } },
  output: {
    format: 'cjs',
    dir: 'dist',
    cleanDir: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
    comments: false,
  },
});
// The YAML parser is seventy modules, so it is bundled too, and its licence goes with it.
copyFileSync('node_modules/yaml/LICENSE', 'dist/yaml.LICENSE');
