// Every row in which another library, a plain loop or an earlier commit is faster.
import { table } from '../common/table.ts';
import { TITLES, againstEarlier, callOf, figure, groupBy, isAgainstEarlier, nameOf, typical } from './report.ts';
import type { Results, Row } from './results.ts';

/** The contenders that are not another library. */
const OWN = ['strided', 'js', 'limit', 'plain case', 'later calls', 'its routines', 'a random matrix', 'centred data',
  'argmin of distances'];

/** The other side, and our build if that is the one in TypeScript alone. */
function contestOf({ ours, other }: Row): string {
  return ours === 'js' ? `${nameOf(other)}, of /js` : nameOf(other);
}

function tableOf(losses: Row[]): string {
  const lines = Object.entries(TITLES).flatMap(([section, title]) =>
    groupBy(losses.filter((row) => row.section === section), (row) => [callOf(row)]).map((group, k) => {
      const ratios = group.map((row) => row.ratio);
      const listed = (cell: (row: Row) => string): string => [...new Set(group.map(cell))].join('; ');
      const ends = new Set([Math.min(...ratios), Math.max(...ratios)].map(figure));
      return [k === 0 ? title : '', callOf(group[0]), listed((row) => row.label.replace(', row-major', '')),
        listed(contestOf), [...ends].join(' to ')];
    })
  );
  return table(['Section', 'Call', 'Sizes', 'Against', 'Ratio'], lines, false);
}

export function lossTable(rows: Row[]): string {
  return tableOf(rows.filter((row) => row.ratio < 0.995 && !OWN.includes(row.other) && !isAgainstEarlier(row)));
}

/** How the run compares with its earlier commit, and the rows that lost more than a tenth. */
export function earlierLosses({ rows, machine }: Results): string {
  const { compared, lost } = againstEarlier(rows);
  if (compared.length === 0) return 'This run measured no earlier commit.';
  const commit = `\`${machine['Earlier commit']}\``;
  const counts = `Against ${commit}, the median of ${compared.length} rows is ${figure(typical(compared))}`;
  return `${counts}, and ${lost.length} lost more than a tenth.${lost.length > 0 ? `\n\n${tableOf(lost)}` : ''}`;
}
