// The tables that the benchmark prints.
import { duration, table } from '../common/table.ts';
import type { Section } from './cases.ts';
import { median } from './timing.ts';
import type { Results, Row } from './results.ts';

export const TITLES: Record<Section, string> = {
  jobs: 'Whole jobs',
  solve: 'Multiply and solve',
  decompose: 'Decompositions',
  friendly: '@strided/linalg',
  distances: 'Distances',
  cache: 'In cache',
  memory: 'In memory',
  tiny: 'Tiny calls',
  views: 'Other views',
  types: 'After other array types',
  threads: 'On all cores',
  chromium: 'In Chromium',
  sweep: 'By size',
  load: 'Time to require',
};

const NAMES: Record<string, string> = {
  strided: 'one thread',
  js: '/js',
  wasm: 'WebAssembly',
  allocated: 'WebAssembly, allocated',
};

/** A call of fewer nanoseconds is mostly its fixed cost. */
export const SHORT_CALL = 5000;

export const TENTH_LOST = 0.9;

export const nameOf = (contender: string): string => NAMES[contender] ?? contender;
export const callOf = (row: Row): string => `${row.routine} ${row.case}`.replace(' ,', ',').trim();
/** Two digits, since a third would be noise. */
export const figure = (
  ratio: number,
): string => (ratio < 9.95 ? ratio.toPrecision(2) : `${Number(ratio.toPrecision(2))}`);
export const typical = (rows: Row[]): number => median(rows.map((row) => row.ratio));
export const isAgainstEarlier = (row: Row): boolean => row.other.startsWith('earlier');

/** The rows against an earlier commit, and those of them that lost more than a tenth. */
export function againstEarlier(rows: Row[]): { compared: Row[]; lost: Row[] } {
  const compared = rows.filter(isAgainstEarlier);
  return { compared, lost: compared.filter((row) => row.ratio < TENTH_LOST) };
}

export function groupBy(rows: Row[], keyOf: (row: Row) => unknown[]): Row[][] {
  const groups = new Map<string, Row[]>();
  for (const row of rows) groups.set(keyOf(row).join('|'), [...groups.get(keyOf(row).join('|')) ?? [], row]);
  return [...groups.values()];
}

/** Layouts whose ratios differ by this factor have no common figure. */
const APART = 2;

/** The median ratio of a group, between two marks; or that of each layout, where they lie far apart. */
export function ratioOf(rows: Row[], before: string, after: string): string {
  const marked = (own: Row[]): string => `${before}${figure(typical(own))}${after}`;
  const [byColumns, byRows] = groupBy(rows, ({ label }) => [label.endsWith('row-major')]);
  const gap = byRows ? typical(byColumns) / typical(byRows) : 1;
  return gap < APART && 1 / gap < APART ? marked(rows) : `${marked(byColumns)} (row-major ${marked(byRows)})`;
}

/** One line for each call and peer, with the median at each size. */
export function summary(rows: Row[]): string {
  const hasBuilds = rows.some((row) => row.ours !== rows[0].ours);
  const lines = groupBy(rows, (row) => [callOf(row), row.ours, row.other]).map((own) => {
    const [row] = own;
    const ratios = groupBy(own, ({ group }) => [group]).map((near) =>
      `${ratioOf(near, '**', '**')} at ${near[0].group}`
    );
    return [callOf(row), ...(hasBuilds ? [nameOf(row.ours)] : []), nameOf(row.other), ratios.join('; ')];
  });
  return table(['Call', ...(hasBuilds ? ['Build'] : []), 'Against', 'Ratio'], lines);
}

/** One line for each row. */
function details(rows: Row[]): string {
  return table(['Call', 'Size', 'Build', 'Against', 'Time', 'Ratio', 'Spread'], rows.map((row) => [
    callOf(row),
    row.label,
    nameOf(row.ours),
    nameOf(row.other),
    duration(row.ourTime),
    figure(row.ratio),
    row.spread?.toFixed(2) ?? '',
  ]));
}

function megabytes(bytes: number | undefined): string {
  return bytes === undefined ? '' : `${(bytes / 1e6).toFixed(0)} MB`;
}

/** One line for each whole job. The other side's memory is that of the last peer, which is Python's if it ran. */
export function jobTable(rows: Row[]): string {
  const lines = groupBy(rows, (row) => [row.case, row.label]).map((own) => [
    own[0].case,
    own[0].label,
    duration(own[0].ourTime),
    own.toReversed().map((row) => `**${figure(row.ratio)}** ${row.other}`).join('; '),
    ...[own[0].bytes, own[0].ourExtraBytes, own.at(-1)?.otherExtraBytes].map(megabytes),
  ]);
  return table(['Job', 'Size', 'Time', 'Ratio', 'Input', 'Extra', "First peer's"], lines, false);
}

/** One line for each sparse factorization, with our entries over each peer's. */
export function fillTable(rows: Row[]): string {
  const lines = groupBy(rows.filter((row) => row.otherEntries), (row) => [row.case, row.label]).map((own) => [
    own[0].label,
    own[0].ourEntries?.toLocaleString('en-US') ?? '',
    own.map((row) => `**${(Number(row.ourEntries) / Number(row.otherEntries)).toFixed(2)}** ${row.other}`).join('; '),
  ]);
  return table(['Matrix', 'Entries', 'Times those of'], lines, false);
}

/** Every table, in Markdown, and last the rows that lost more than a tenth against an earlier commit. */
export function report({ rows }: Results): string {
  const tables = Object.entries(TITLES).flatMap(([section, title]) => {
    const own = rows.filter((row) => row.section === section && !isAgainstEarlier(row));
    return own.length > 0 ? [`### ${title}\n\n${section === 'jobs' ? jobTable(own) : details(own)}`] : [];
  });
  if (rows.some((row) => row.otherEntries)) tables.push(`### Fill\n\n${fillTable(rows)}`);
  const { compared, lost } = againstEarlier(rows);
  if (compared.length > 0) tables.push(`### ${lost.length} of ${compared.length} rows lost more than a tenth`);
  return [...tables, ...(lost.length > 0 ? [details(lost)] : [])].join('\n\n');
}
