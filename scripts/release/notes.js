import { decodeBundle } from '../../packages/bundle/dist/index.js';
import { diffBundles, diffMarkdown } from '../../packages/compiler/dist/index.js';
import { largest } from './ledger.js';

/** The notes of a release, and the least step of the version that it needs. Both are maps of bundle files. */
export function compareReleases(before, after) {
  const parts = [...new Set([...after.keys(), ...before.keys()])].map((file) => {
    const [old, fresh] = [before, after].map((files) => files.has(file) && decodeBundle(files.get(file)));
    if (!fresh) return { step: 'major', text: `## ${old.name} is withdrawn\n` };
    if (!old) {
      const text = `## ${fresh.name} is new\n\n${fresh.description}\n\nAnalyses: ${fresh.analyses.length}.\n`;
      return { step: 'minor', text };
    }
    const diff = diffBundles(old, fresh);
    return { step: diff.bump, text: diffMarkdown(diff) };
  });
  return { step: largest(parts.map(({ step }) => step)), notes: parts.map(({ text }) => text).join('\n') };
}
