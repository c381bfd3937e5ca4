/** Of more than twice this many rows or columns, only this many at each end are shown. */
const AT_EACH_END = 4;

/** The indices to show, with -1 for the gap. */
function shown(count: number): number[] {
  if (count <= 2 * AT_EACH_END + 1) return Array.from({ length: count }, (_, k) => k);
  const first = shown(AT_EACH_END);
  return [...first, -1, ...first.map((k) => count - AT_EACH_END + k)];
}

export function printed(rows: number, columns: number, data: Float64Array): string {
  const cell = (i: number, j: number): string => {
    if (i < 0 || j < 0) return '…';
    return String(Number(data[i * columns + j].toPrecision(6)));
  };
  const cells = shown(columns > 0 ? rows : 0).map((i) => shown(columns).map((j) => cell(i, j)));
  const widths = shown(columns).map((_, k) => Math.max(...cells.map((row) => row[k].length)));
  const lines = cells.map((row) => `\n  ${row.map((text, k) => text.padStart(widths[k])).join('  ')}`);
  return `Matrix ${rows} by ${columns}${lines.join('')}`;
}
