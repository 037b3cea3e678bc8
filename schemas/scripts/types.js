// The TypeScript sources that follow from the schemas.
import { readdirSync, readFileSync } from 'node:fs';
import { compile } from 'json-schema-to-typescript';

export const GENERATE = 'node schemas/scripts/generate.js';
export const folder = new URL('..', import.meta.url);

const bannerComment = `// Generated from the JSON Schemas by \`${GENERATE}\`. Do not edit.`;
const style = { singleQuote: true, printWidth: 120, bracketSpacing: true };

/** The text of each generated file, by its path within this package. */
export async function generatedTypes() {
  const names = readdirSync(folder)
    .filter((file) => file.endsWith('.schema.json'))
    .map((file) => file.replace('.schema.json', ''))
    .sort();
  const files = {};
  for (const name of names) {
    const schema = JSON.parse(readFileSync(new URL(`${name}.schema.json`, folder), 'utf8'));
    files[`src/${name}.ts`] = await compile(schema, name, { bannerComment, style, ignoreMinAndMaxItems: true });
  }
  files['src/index.ts'] = [bannerComment, ...names.map((name) => `export type * from './${name}.js';`), ''].join('\n');
  return files;
}
