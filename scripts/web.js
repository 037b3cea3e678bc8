// `npm run web`: set up, then serve the built page on this machine. Arguments go to `vite preview`.
import './setup.js';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './tools.js';

const page = join(root, 'packages', 'web');
// In this process, so that ending it ends the server.
process.argv.splice(2, 0, 'preview', page);
await import(pathToFileURL(join(page, 'node_modules', 'vite', 'bin', 'vite.js')).href);
