import { join } from 'node:path';
import { expect, test } from 'vitest';
import { succeed } from '../support/datasets.js';
import { root } from '../support/shared.js';

const INTRODUCTION = `# Commands

<!-- Generated from the commands' help by \`npx vitest run test/docs --update\`. Do not edit. -->

\`higgs-limits\` is for physicists, \`HiggsBounds\` for [scripts written for the Fortran program](from-higgsbounds.md), and
\`higgs-limits-data\` for [maintainers of limits](adding-a-limit.md). [Results](results.md) has the columns and the exit
statuses.
`;

const section = (program, ...command) =>
  `## ${[program, ...command].join(' ')}\n\n\`\`\`\n${succeed(root, program, ...command, '--help')}\`\`\`\n`;

function sections(program) {
  const list = succeed(root, program, '--help').split('Examples:')[0];
  return Array.from(list.matchAll(/^ {2}([a-z]+) /gm), ([, name]) => section(program, name));
}

test('the reference of the commands is their help, and each has examples', async () => {
  const all = [...sections('higgs-limits'), section('HiggsBounds'), ...sections('higgs-limits-data')];
  expect(all.filter((text) => !text.includes('Examples:\n  '))).toEqual([]);
  await expect([INTRODUCTION, ...all].join('\n')).toMatchFileSnapshot(join(root, 'docs/commands.md'));
});
