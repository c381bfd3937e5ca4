// Every row in which another library, or a plain loop, is faster, grouped by its cause.
import { table } from '../common/table.ts';
import { SHORT_CALL, callOf, figure, groupBy, isAgainstEarlier, nameOf } from './report.ts';
import type { Row } from './results.ts';

/** The contenders that are not another library. */
const OWN = ['strided', 'js', 'limit', 'plain case', 'later calls', 'its routines', 'a random matrix'];

/** On so few elements any call is mostly its fixed costs, however many of them it has. */
const FEW_ELEMENTS = 36;

/** The product of the sizes that a row's label starts with. */
function elementsOf({ label }: Row): number {
  return label.replaceAll(',', '').split('×').reduce((product, side) => product * parseInt(side), 1);
}

/** The first cause that fits a row is taken. */
const CAUSES: [title: string, fits: (row: Row) => boolean][] = [
  ['A whole job', (row) => row.section === 'jobs'],
  ['Time to load', (row) => row.section === 'load'],
  ['Double precision', (row) => row.other === 'single-precision multiply'],
  ['The fixed cost of a small call', (row) => row.ourTime < SHORT_CALL || elementsOf(row) <= FEW_ELEMENTS],
  ['Level, within a twentieth', (row) => row.ratio >= 0.95],
  ['On all cores', (row) => row.ours === 'all cores'],
  ['No C kernel', (row) => row.ours !== 'strided'],
  ['A kernel that is slower at this size', () => true],
];

export function lossTable(rows: Row[]): string {
  const losses = rows.filter((row) => row.ratio < 0.995 && !OWN.includes(row.other) && !isAgainstEarlier(row));
  const lines = CAUSES.flatMap((cause) => {
    const own = losses.filter((row) => CAUSES.find(([, fits]) => fits(row)) === cause);
    return groupBy(own, (row) => [row.section === 'headline' ? row.routine : callOf(row)]).map((group, k) => {
      const ratios = group.map((row) => row.ratio);
      const listed = (cell: (row: Row) => string): string => [...new Set(group.map(cell))].join('; ');
      const ends = new Set([Math.min(...ratios), Math.max(...ratios)].map(figure));
      const call = group[0].section === 'headline' ? group[0].routine : callOf(group[0]);
      return [k === 0 ? cause[0] : '', call, listed((row) => row.label.replace(', row-major', '')),
        listed((row) => nameOf(row.other)), [...ends].join(' to ')];
    });
  });
  return table(['Cause', 'Call', 'Sizes', 'Against', 'Ratio'], lines, false);
}
