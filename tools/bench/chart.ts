import { SIZES, type Measurement } from './floors.ts';

// Throughput against size, on logarithmic axes, with one panel for each case of a routine.

const SERIES: Record<string, { label: string; style: string }> = {
  limit: { label: 'limit', style: 'stroke="#777" stroke-dasharray="2 3"' },
  stdlib: { label: 'stdlib', style: 'stroke="#cc79a7"' },
  'plain loop': { label: 'plain loop', style: 'stroke="#cc79a7"' },
  BLIS: { label: 'BLIS', style: 'stroke="#009e73"' },
  OpenBLAS: { label: 'OpenBLAS', style: 'stroke="#d55e00"' },
  SimSIMD: { label: 'SimSIMD', style: 'stroke="#d55e00"' },
  js: { label: 'Strided /js', style: 'stroke="#56b4e9" stroke-dasharray="6 3"' },
  strided: { label: 'Strided', style: 'stroke="#0060a8" stroke-width="3"' },
};

const WIDTH = 860, HEIGHT = 300, HEADER = 36;
const MARGIN = { left: 56, right: 22, top: 30, bottom: 46 };
const RATES = [0.3, 1, 3, 10, 30, 100, 300];

const text = (x: number, y: number, content: string, more = ''): string =>
  `<text x="${x.toFixed(0)}" y="${y.toFixed(0)}"${more && ` ${more}`}>${content}</text>`;
const gridLine = (x1: number, y1: number, x2: number, y2: number): string =>
  `<path d="M${x1.toFixed(0)} ${y1.toFixed(0)}L${x2.toFixed(0)} ${y2.toFixed(0)}" stroke="#e4e4e4"/>`;

function logScale(low: number, high: number, from: number, to: number): (value: number) => number {
  return (value) => from + (to - from) * Math.log(value / low) / Math.log(high / low);
}

function panel(points: Measurement[], width: number, axis: string): string {
  const { left, top } = MARGIN, right = width - MARGIN.right, bottom = HEIGHT - MARGIN.bottom;
  const [smallest, largest] = [points[0].size, points[points.length - 1].size];
  const x = logScale(smallest, largest, left, right), y = logScale(RATES[0], 400, bottom, top);
  const ticks = [10, 100, 1e3, 1e4, 1e5, 1e6].filter((size) => size < largest);
  const lines = Object.keys(SERIES).filter((name) => name in points[0].times).map((name) => {
    const shown = points.filter((m) => m.bytes / m.times[name] >= RATES[0]);
    return `<polyline fill="none" ${SERIES[name].style} points="${
      shown.map((m) => `${x(m.size).toFixed(1)},${y(m.bytes / m.times[name]).toFixed(1)}`).join(' ')
    }"/>`;
  });
  return [
    text(left, 20, `${points[0].routine} ${points[0].case}`.trim(), 'font-weight="bold" font-size="14"'),
    ...RATES.map((rate) =>
      gridLine(left, y(rate), right, y(rate)) + text(left - 6, y(rate) + 4, String(rate), 'text-anchor="end"')
    ),
    ...ticks.map((size) =>
      gridLine(x(size), top, x(size), bottom)
      + text(x(size), bottom + 16, size.toLocaleString('en-US'), 'text-anchor="middle"')
    ),
    text((left + right) / 2, bottom + 34, axis, 'text-anchor="middle"'),
    text(-(top + bottom) / 2, 18, 'GB/s', 'text-anchor="middle" transform="rotate(-90)"'),
    `<g stroke-width="1.7" stroke-linejoin="round">\n${lines.join('\n')}\n</g>`,
  ].join('\n');
}

/** The chart of one routine's measurements. */
export function chart(measurements: Measurement[]): string {
  // The odd sizes beside a nominal one lie too close to it to draw.
  const nominal = Object.values(SIZES).flatMap(({ tiny, cache, memory }) => [tiny[0], cache[0], memory[0]]);
  const points = measurements
    .filter((m) =>
      m.section === 'sweep' || (['tiny', 'cache', 'memory'].includes(m.section) && nominal.includes(m.size))
    )
    .sort((a, b) => a.size - b.size);
  const cases = [...new Set(points.map((m) => m.case))], columns = Math.min(cases.length, 2);
  const height = HEADER + HEIGHT * Math.ceil(cases.length / columns);
  const axis = points[0].label.includes('×') ? 'rows and columns' : 'elements';
  const legend = Object.keys(SERIES).reverse().filter((name) => name in points[0].times).map((name, k) => {
    const x = MARGIN.left + 125 * k;
    return `<g stroke-width="1.7"><path d="M${x} 18h28" ${SERIES[name].style}/></g>${
      text(x + 34, 22, SERIES[name].label)
    }`;
  });
  const panels = cases.map((name,
    k) => `<g transform="translate(${(k % columns) * WIDTH / columns} ${HEADER + Math.floor(k / columns) * HEIGHT})">
${panel(points.filter((m) => m.case === name), WIDTH / columns, axis)}
</g>`);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="12" fill="#222" role="img">
<title>Throughput of ${points[0].routine} against size</title>
<rect width="100%" height="100%" fill="#fff"/>
${[...legend, ...panels].join('\n')}
</svg>
`;
}
