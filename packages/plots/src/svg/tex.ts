import { element, escapeXml } from './markup.js';

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega';
const SYMBOLS = new Map<string, string>([
  ...GREEK.split(' ').flatMap((name, index): [string, string][] => [
    [name, String.fromCodePoint(0x3b1 + index)],
    [name[0].toUpperCase() + name.slice(1), String.fromCodePoint(0x391 + index)],
  ]),
  ...['sin', 'cos', 'tan', 'cot', 'log', 'ln', 'max', 'min'].map((name): [string, string] => [name, `${name}\u2009`]),
  ...Object.entries({ pm: '±', times: ' × ', to: ' → ', cdot: '·', ',': '\u2009', ' ': ' ' }),
]);
const UPRIGHT = ['\\mathrm', '\\text'];

interface Run {
  text: string;
  /** 1 for a superscript, -1 for a subscript. */
  level: number;
  italic: boolean;
}

function readFormula(formula: string): Run[] {
  const tokens = formula.match(/\\[a-zA-Z]+|\\.|\S/gu) ?? [];
  const runs: Run[] = [];
  const groups = [{ level: 0, upright: false }];
  let style = groups[0];
  for (const [at, token] of tokens.entries()) {
    if (token === '_' || token === '^') style = { ...style, level: token === '^' ? 1 : -1 };
    else if (UPRIGHT.includes(token)) style = { ...style, upright: true };
    else if (token === '{') groups.push(style);
    else {
      const plain = token.startsWith('\\') ? (SYMBOLS.get(token.slice(1)) ?? token) : token.replace('-', '−');
      const italic = !style.upright && /^[a-zA-Zα-ω]$/.test(plain);
      if (token !== '}')
        runs.push({ text: tokens[at + 1] === '^' ? plain.trimEnd() : plain, level: style.level, italic });
      else if (groups.length > 1) groups.pop();
      style = groups[groups.length - 1];
    }
  }
  return runs;
}

function readLabel(label: string): Run[] {
  return label
    .split(/\$([^$]+)\$/)
    .flatMap((part, index) => (index % 2 ? readFormula(part) : [{ text: part, level: 0, italic: false }]))
    .filter((run) => run.text !== '');
}

/** A label without its markup. */
export const plainLabel = (label: string): string => readLabel(label).reduce((all, run) => all + run.text, '');

/** The content of a text element. Between dollar signs it reads TeX's scripts and Greek letters. */
export function typeset(label: string, size: number): string {
  let baseline = 0;
  const spans = readLabel(label).map(({ text, level, italic }) => {
    // Not every program that reads SVG knows baseline-shift.
    const dy = (level > 0 ? -0.38 : level < 0 ? 0.24 : 0) * size - baseline;
    baseline += dy;
    const style = {
      dy: dy || undefined,
      'font-size': level ? size * 0.72 : undefined,
      'font-style': italic ? 'italic' : undefined,
    };
    return element('tspan', style, escapeXml(text));
  });
  return spans.join('');
}
