// Every row in which another library, or a plain loop, is faster.
import { table } from '../common/table.ts';
import { TITLES, callOf, figure, groupBy, isAgainstEarlier, nameOf } from './report.ts';
import type { Row } from './results.ts';

/** The contenders that are not another library. */
const OWN = ['strided', 'js', 'limit', 'plain case', 'later calls', 'its routines', 'a random matrix', 'centred data',
  'argmin of distances'];

export function lossTable(rows: Row[]): string {
  const losses = rows.filter((row) => row.ratio < 0.995 && !OWN.includes(row.other) && !isAgainstEarlier(row));
  const lines = Object.entries(TITLES).flatMap(([section, title]) =>
    groupBy(losses.filter((row) => row.section === section), (row) => [callOf(row)]).map((group, k) => {
      const ratios = group.map((row) => row.ratio);
      const listed = (cell: (row: Row) => string): string => [...new Set(group.map(cell))].join('; ');
      const ends = new Set([Math.min(...ratios), Math.max(...ratios)].map(figure));
      return [k === 0 ? title : '', callOf(group[0]), listed((row) => row.label.replace(', row-major', '')),
        listed((row) => nameOf(row.other)), [...ends].join(' to ')];
    })
  );
  return table(['Section', 'Call', 'Sizes', 'Against', 'Ratio'], lines, false);
}
