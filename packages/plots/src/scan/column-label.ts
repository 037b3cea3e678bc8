/** A label for a column of a result file: a boson's mass or width as a symbol, and any other name as it is. */
export function columnLabel(column: string): string {
  const [, kind, number, quantity] = /^(h|Hplus)(\d+)\.(mass|width)$/.exec(column) ?? [];
  if (!kind) return column;
  return `$${quantity === 'mass' ? 'm' : '\\Gamma'}(${kind === 'h' ? `h_{${number}}` : `H_{${number}}^\\pm`})$ [GeV]`;
}
