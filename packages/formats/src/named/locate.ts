import { isMap, isNode, isSeq } from 'yaml';
import type { YamlFile } from './yaml.js';

/** Follows a flat name, such as `neutral.0.kappa.WW`, as far as the nodes go. Keys may hold dots themselves. */
function offsetOf(node: unknown, name: string): number | undefined {
  const entries = isSeq(node)
    ? node.items.map((item, index) => ({ key: String(index), at: item, value: item }))
    : isMap(node)
      ? node.items.map(({ key, value }) => ({ key: String(key).toLowerCase(), at: key, value }))
      : [];
  const entry = entries.find(({ key }) => name === key || name.startsWith(`${key}.`));
  if (!entry) return undefined;
  return (
    offsetOf(entry.value, name.slice(entry.key.length + 1)) ?? (isNode(entry.at) ? entry.at.range?.[0] : undefined)
  );
}

/** The place of the first name that a message quotes, in this point (from 0) of a file. */
export function locate({ documents, place }: YamlFile, point: number, message: string): string {
  const node = documents.flatMap(({ document: { contents } }) => (isSeq(contents) ? contents.items : [contents]))[
    point
  ];
  const flat = (/"([^"]+)"/.exec(message)?.[1] ?? '').toLowerCase();
  const nested = flat.replace(/^h(plus)?(\d+)/, (_, plus, number) => `${plus ? 'charged' : 'neutral'}.${number - 1}`);
  const offset = offsetOf(node, nested) ?? offsetOf(node, flat) ?? offsetOf(node, `production.${flat}`);
  return place(offset ?? (isNode(node) ? (node.range?.[0] ?? 0) : 0));
}
