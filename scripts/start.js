// `npm start`: set up, then run higgs-limits on the arguments, or on the example scan.
import './setup.js';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './tools.js';

const given = process.argv.slice(2);
const args = given.length > 0 ? given : ['check', join('examples', 'data', 'mhmax', 'mhmax_'), '--summary'];
// npm moves to the root, but paths in the arguments are meant from where it was called.
const cwd = given.length > 0 ? (process.env.INIT_CWD ?? process.cwd()) : root;
const command = join(root, 'packages', 'cli', 'bin', 'higgs-limits.js');
process.exitCode = spawnSync(process.execPath, [command, ...args], { cwd, stdio: 'inherit' }).status ?? 1;
