// Writes the types in src/ anew. Run it after changing a schema.
import { writeFileSync } from 'node:fs';
import { folder, generatedTypes } from './types.js';

for (const [path, text] of Object.entries(await generatedTypes())) writeFileSync(new URL(path, folder), text);
