/** A Markdown table, padded so that it reads in a terminal too. Columns of figures are aligned right. */
export function table(header: string[], rows: string[][], isPadded = true): string {
  const widths = header.map((title, k) =>
    isPadded ? Math.max(3, title.length, ...rows.map((row) => row[k].length)) : 3
  );
  const right = header.map((_, k) => rows.every((row) => /^(-?\d|$)/.test(row[k])));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, k) => (right[k] ? cell.padStart(widths[k]) : cell.padEnd(widths[k]))).join(' | ')} |`;
  const rule = widths.map((width, k) => '-'.repeat(width - 1) + (right[k] ? ':' : '-'));
  return [header, rule, ...rows].map(line).join('\n');
}

export function duration(nanoseconds: number): string {
  const [scale, unit] = nanoseconds < 999.5 ? [1, 'ns'] : nanoseconds < 999.5e3 ? [1e3, 'µs'] : [1e6, 'ms'];
  const value = nanoseconds / scale;
  return `${value < 999.5 ? value.toPrecision(3) : value.toFixed(0)} ${unit}`;
}
