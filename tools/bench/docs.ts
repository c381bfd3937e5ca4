// Rewrites every published figure from one whole run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { duration, table } from '../common/table.ts';
import { ROOT, withKernels, write } from '../common/workspace.ts';
import { chart } from './chart.ts';
import { earlierLosses, lossTable } from './losses.ts';
import { fillTable, groupBy, isAgainstEarlier, jobTable, ratioOf, summary, typical } from './report.ts';
import type { Results, Row } from './results.ts';
import { median } from './timing.ts';

const SCRIPT_PEERS = ['mathjs', 'ml-matrix', 'numpy-ts', 'stdlib', 'plain loop', 'SimSIMD loop'];
const CHARTED = ['dgemm', 'dgesv', 'dpotrf', 'deuclidean', 'dtrmv'];

export function machineTable({ machine }: Results): string {
  return table(['Part', 'Version'], Object.entries(machine));
}

function fill(file: string, name: string, content: string): void {
  const path = join(ROOT, file);
  const marked = new RegExp(`(?<=<!-- ${name} -->\n).*?(?=<!-- end -->)`, 's');
  write(path, readFileSync(path, 'utf8').replace(marked, () => `${content}\n`));
}

function fastest(rows: Row[]): string {
  const [peer] = groupBy(rows, (row) => [row.other]).sort((a, b) => typical(a) - typical(b));
  return peer ? `${ratioOf(peer, '', '×')} ${peer[0].other}` : '';
}

/** Our time, beside the fastest JavaScript library and the fastest native one that were measured on the same work. */
function headlineCells(own: Row[]): string[] {
  return [
    duration(median(own.map((row) => row.ourTime))),
    fastest(own.filter((row) => SCRIPT_PEERS.includes(row.other))),
    fastest(own.filter((row) => !SCRIPT_PEERS.includes(row.other))),
  ];
}

/** Takes the rows of performance.md's tables, so that both pages give one figure for one call. */
function routineHeadlines(rows: Row[]): string {
  const lines = groupBy(rows, (row) => [row.routine, row.case, row.group]).flatMap((own) => {
    const job = own.find((row) => row.headline)?.headline;
    return job ? [[job, own[0].routine, ...headlineCells(own)]] : [];
  });
  return table(['Call', 'Routine', 'Time', 'Over JavaScript', 'Over native code'], lines);
}

function jobHeadlines(rows: Row[]): string {
  const lines = groupBy(rows, (row) => [row.headline]).map((own) => [own[0].headline ?? '', ...headlineCells(own)]);
  return table(['Job', 'Time', 'Over JavaScript', 'Over Python'], lines);
}

/** Of OpenBLAS's and MKL's rows in one trial, only that of the faster is kept. */
function againstBestPeer(rows: Row[]): Row[] {
  const isNative = (row: Row): boolean => row.other === 'OpenBLAS' || row.other === 'MKL';
  const trials = groupBy(rows,
    (row) => [row.section, row.routine, row.case, row.label, row.ours, isNative(row) || row.other]);
  return trials.flatMap((own) => {
    return isNative(own[0]) ? { ...own.toSorted((a, b) => a.ratio - b.ratio)[0], other: 'OpenBLAS or MKL' } : own;
  });
}

function sizeTable({ sizes }: Results): string {
  const lines = Object.entries(sizes).map(([name, { installed, browser, js }]) => [
    name,
    ...[installed, browser, js].map((bytes) => `${(bytes / 1000).toFixed(bytes < 1e5 ? 1 : 0)} kB`),
  ]);
  return table(['Package', 'Installed', 'Browser bundle', '`/js` bundle'], lines);
}

function dataFile(rows: Row[]): string {
  const quoted = (cell: string): string => (cell.includes(',') ? `"${cell}"` : cell);
  const lines = rows.map((row) => {
    const figures = [row.ourTime.toPrecision(4), row.otherTime.toPrecision(4), row.ratio.toPrecision(3),
      row.spread?.toFixed(2) ?? ''];
    return [row.section, row.routine, row.case, row.label, row.ours, row.other, ...figures].map(quoted).join();
  });
  return `section,routine,case,size,build,against,build ns,against ns,ratio,spread\n${lines.join('\n')}\n`;
}

export function writeDocs(results: Results): void {
  const rows = results.rows.filter((row) => !isAgainstEarlier(row));
  const shown = againstBestPeer(rows.filter((row) => row.group !== 'any size'));
  const of = (section: string): Row[] => shown.filter((row) => row.section === section);
  const oneThread = {
    solve: of('solve').filter((row) => row.ours === 'strided' && row.case !== 'thin'),
    decompose: of('decompose').filter((row) => row.ours === 'strided'),
    friendly: of('friendly'),
    distances: of('distances'),
    onePass: of('cache').filter((row) => row.ours === 'strided'),
  };
  const parts = { ...oneThread, threads: of('threads'), chromium: of('chromium').filter((row) => row.other !== 'js') };
  for (const [name, own] of Object.entries(parts)) fill('docs/performance.md', name, summary(own));
  fill('docs/performance.md', 'losses', lossTable(rows));
  fill('docs/performance.md', 'earlier', earlierLosses(results));
  fill('docs/performance.md', 'machine', machineTable(results));
  fill('docs/installing.md', 'sizes', sizeTable(results));
  fill('README.md', 'headline', routineHeadlines(Object.values(oneThread).flat()));
  fill('README.md', 'jobs', jobHeadlines(of('jobs').filter((row) => row.headline)));
  fill('docs/performance.md', 'fill', fillTable(of('jobs')));
  fill('docs/performance.md', 'jobs', jobTable(of('jobs').filter((row) => row.routine !== 'sparse')));
  fill('docs/performance.md', 'sparse', jobTable(of('jobs').filter((row) => row.routine === 'sparse')));
  write(join(ROOT, 'docs/performance.csv'), dataFile(results.rows));

  for (const { name, isRoutine } of withKernels) {
    const own = (isRoutine ? Object.values(oneThread).flat() : of('jobs')).filter((row) => row.routine === name);
    fill(`packages/${name}/README.md`, 'speed',
      isRoutine ? summary(own) : jobHeadlines(own.filter((row) => row.headline)));
  }
  for (const name of CHARTED) {
    const points = rows.filter((row) =>
      row.routine === name && row.section === 'sweep' && !SCRIPT_PEERS.includes(row.other)
    );
    write(join(ROOT, `docs/charts/${name}.svg`), chart(points));
  }
}
