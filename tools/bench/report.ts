import { duration, table } from '../lib/table.ts';
import { bestPeer, isMissed, type Measurement, type Section } from './floors.ts';

type Column = [title: string, cell: (m: Measurement) => string];

const figure = (
  ratio: number,
): string => (Number.isNaN(ratio) ? '' : ratio < 9.995 ? ratio.toFixed(2) : ratio.toFixed(ratio < 99.95 ? 1 : 0));
const peerTime = (m: Measurement): number => m.times[bestPeer(m) ?? ''];
const baselineTime = (m: Measurement): number => m.times.stdlib ?? m.times['plain loop'];

/** A ratio, with its floor in brackets if it has one. */
function ratio(title: string, check: string, value: (m: Measurement) => number): Column {
  return [title, (m) => {
    const found = m.checks.find(({ name }) => name === check);
    return found
      ? `${figure(found.ratio)} (${Number(found.floor.toFixed(2))})${isMissed(found) ? ' MISSED' : ''}`
      : figure(value(m));
  }];
}

const CALL: Column = ['Call', (m) => [`${m.routine} ${m.case}`.trim(), m.variant].filter(Boolean).join(', ')];
const SIZE: Column = ['Size', (m) => m.label];
const TIME: Column = ['Time', (m) => duration(m.times.strided)];
const PEER: Column = ['Peer', (m) => bestPeer(m) ?? ''];
const OVER_PEER = ratio('Over peer', 'peer', (m) => peerTime(m) / m.times.strided);
const OVER_STDLIB = ratio('Over stdlib', 'stdlib', (m) => baselineTime(m) / m.times.strided);
const OF_LIMIT = ratio('Of limit', 'limit', (m) => m.times.limit / m.times.strided);
const JS = ratio('/js over stdlib', 'js', (m) => baselineTime(m) / m.times.js);
const SWITCH = ratio('Over the other side', 'switch', () => NaN);
const FORCED = ['avx2', 'sse2'].map((isa) => ratio(`${isa} over peer`, '', (m) => peerTime(m) / m.times[isa]));

const LAYOUTS: Record<Section, [string, Column[]]> = {
  cache: ['In cache', [CALL, SIZE, TIME, PEER, OVER_PEER, ...FORCED, OF_LIMIT, OVER_STDLIB, JS]],
  memory: ['In memory', [CALL, SIZE, TIME, PEER, OVER_PEER, ...FORCED, OF_LIMIT, OVER_STDLIB, JS]],
  tiny: ['Tiny calls', [CALL, SIZE, TIME, OVER_STDLIB, OVER_PEER, SWITCH]],
  views: ['Other views', [CALL, SIZE, TIME, ratio('Of plain case', 'plain', () => NaN), OF_LIMIT, OVER_PEER,
    OVER_STDLIB]],
  sweep: ['The switch from TypeScript to C, at its worst size', [CALL, SIZE, TIME, SWITCH]],
  threads: ['Against OpenBLAS on all cores', [CALL, SIZE, TIME,
    ratio('Over OpenBLAS', '', (m) => m.times.OpenBLAS / m.times.strided)]],
  load: ["Time to require, against stdlib's dtrmv", [CALL, TIME, OVER_STDLIB]],
};

/** Of a sweep, each missed size and the worst one of each case. */
function worstOf(sweep: Measurement[]): Measurement[] {
  const checked = sweep.filter((m) => m.checks.length > 0);
  return checked.filter((m) =>
    isMissed(m.checks[0])
    || checked.every((other) =>
      other.routine !== m.routine || other.case !== m.case || other.checks[0].ratio >= m.checks[0].ratio
    )
  );
}

/** All the tables, in Markdown. */
export function report(measurements: Measurement[]): string {
  const tables = Object.entries(LAYOUTS).flatMap(([section, [heading, columns]]) => {
    const own = measurements.filter((m) => m.section === section);
    const rows = (section === 'sweep' ? worstOf(own) : own).map((m) => columns.map(([, cell]) => cell(m)));
    return rows.length > 0 ? [`### ${heading}\n\n${table(columns.map(([title]) => title), rows)}`] : [];
  });
  const checks = measurements.flatMap((m) => m.checks), missed = checks.filter(isMissed).length;
  return [...tables, `${checks.length - missed} of ${checks.length} floors held, ${missed} missed.`].join('\n\n');
}

/** The README's table: each case in cache, at its nominal size. */
export function headline(measurements: Measurement[]): string {
  const cached = measurements.filter((m) => m.section === 'cache');
  const nominal = cached.filter((m) =>
    m === cached.find((first) => first.routine === m.routine && first.case === m.case)
  );
  const columns = [CALL, SIZE, PEER, OVER_PEER, OVER_STDLIB, JS];
  return table(columns.map(([title]) => title),
    nominal.map((m) => columns.map(([, cell]) => cell({ ...m, checks: [] }))));
}
