// The ratio over each peer against size, on logarithmic axes, with one panel for each case of a routine.
import { callOf, groupBy, nameOf } from './report.ts';
import type { Row } from './results.ts';

const STYLES: Record<string, string> = {
  MKL: 'stroke="#0060a8"',
  BLIS: 'stroke="#009e73"',
};
const NATIVE_PEER = 'stroke="#d55e00"';

const WIDTH = 860;
const HEIGHT = 300;
const HEADER = 36;
const MARGIN = { left: 56, right: 22, top: 30, bottom: 46 };

/** The axis is this short so that a loss of a tenth shows. A ratio beyond it is drawn at its edge. */
const RATIOS = [0.5, 0.7, 1, 1.4, 2, 3, 4];

const text = (x: number, y: number, content: string, more = ''): string =>
  `<text x="${x.toFixed(0)}" y="${y.toFixed(0)}"${more && ` ${more}`}>${content}</text>`;
const gridLine = (x1: number, y1: number, x2: number, y2: number): string =>
  `<path d="M${x1.toFixed(0)} ${y1.toFixed(0)}L${x2.toFixed(0)} ${y2.toFixed(0)}" stroke="#e4e4e4"/>`;

function logScale(low: number, high: number, from: number, to: number): (value: number) => number {
  return (value) => from + (to - from) * Math.log(value / low) / Math.log(high / low);
}

/** Each peer's sizes and ratios. */
function seriesOf(rows: Row[]): [name: string, points: number[][]][] {
  const point = (row: Row): number[] => [row.size ?? 0, Math.min(Math.max(row.ratio, 0.4), 4.5)];
  return groupBy(rows, (row) => [row.other]).map((group) => [group[0].other, group.map(point)]);
}

function panel(rows: Row[], width: number): string {
  const { left, top } = MARGIN;
  const right = width - MARGIN.right;
  const bottom = HEIGHT - MARGIN.bottom;
  const [first] = rows;
  const sizes = rows.map((row) => row.size ?? 0);
  const largest = Math.max(...sizes);
  const x = logScale(Math.min(...sizes), largest, left, right);
  const y = logScale(0.4, 4.5, bottom, top);
  const lines = seriesOf(rows).reverse().map(([name, points]) => {
    const shown = points.map(([size, ratio]) => `${x(size).toFixed(1)},${y(ratio).toFixed(1)}`);
    return `<polyline fill="none" ${STYLES[name] ?? NATIVE_PEER} points="${shown.join(' ')}"/>`;
  });
  const middle = 'text-anchor="middle"';
  return [
    text(left, 20, callOf(first), 'font-weight="bold" font-size="14"'),
    `<path d="M${left} ${y(1).toFixed(0)}H${right}" stroke="#222" stroke-width="3"/>`,
    ...RATIOS.map((ratio) =>
      gridLine(left, y(ratio), right, y(ratio)) + text(left - 6, y(ratio) + 4, String(ratio), 'text-anchor="end"')
    ),
    ...[10, 100, 1e3, 1e4, 1e5, 1e6].filter((size) => size < largest)
      .map((size) =>
        gridLine(x(size), top, x(size), bottom) + text(x(size), bottom + 16, size.toLocaleString('en-US'), middle)
      ),
    text((left + right) / 2, bottom + 34, first.flops || first.label.includes('×') ? 'rows and columns' : 'elements',
      middle),
    text(-(top + bottom) / 2, 18, 'times as fast', `${middle} transform="rotate(-90)"`),
    `<g stroke-width="1.7" stroke-linejoin="round">\n${lines.join('\n')}\n</g>`,
  ].join('\n');
}

/** The chart of one routine's sweep. */
export function chart(rows: Row[]): string {
  const cases = groupBy(rows, (row) => [row.case]);
  const columns = Math.min(cases.length, 2);
  const width = WIDTH / columns;
  const height = HEADER + HEIGHT * Math.ceil(cases.length / columns);
  const legend = seriesOf(cases[0]).map(([name], k) => {
    const x = MARGIN.left + 155 * k;
    const label = `over ${nameOf(name)}`;
    return `<g stroke-width="1.7"><path d="M${x} 18h28" ${STYLES[name] ?? NATIVE_PEER}/></g>${text(x + 34, 22, label)}`;
  });
  const panels = cases.map((own, k) => {
    const x = (k % columns) * width;
    const y = HEADER + Math.floor(k / columns) * HEIGHT;
    return `<g transform="translate(${x} ${y})">\n${panel(own, width)}\n</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"
  font-family="sans-serif" font-size="12" fill="#222" role="img">
<title>Speed of ${rows[0].routine} against size</title>
<rect width="100%" height="100%" fill="#fff"/>
${[...legend, ...panels].join('\n')}
</svg>
`;
}
