import { checkSurplus, storedNumber } from '@strided/internal-input';
import { allocating } from '../base/compressed.ts';
import { readSparse, type SparseInput } from '../base/sources.ts';

/** The lines that are joined at a time, so that millions of short strings are never alive together. */
const LINES_AT_ONCE = 4096;

/**
 * Writes a matrix as a Matrix Market file, which reads back with the same pattern and the same bits.
 *
 * @param A - a matrix
 *
 * @example
 * console.log(toMatrixMarket([[0, 0.1]]).split('\n')[2]); // => 1 2 0.1
 */
export function toMatrixMarket(A: SparseInput): string {
  checkSurplus('toMatrixMarket', arguments, 1);
  const { rows, columns, rowStarts, columnIndices, values } = readSparse('toMatrixMarket', 'A', A);
  let text = `%%MatrixMarket matrix coordinate real general\n${rows} ${columns} ${values.length}\n`;
  for (let i = 0, p = 0; p < values.length;) {
    const lines: string[] = [];
    for (; p < values.length && lines.length < LINES_AT_ONCE; p++) {
      while (rowStarts[i + 1] <= p) i++;
      lines.push(`${i + 1} ${columnIndices[p] + 1} ${storedNumber(values[p])}\n`);
    }
    text = allocating('toMatrixMarket', `the text of ${values.length} entries`, () => text + lines.join(''));
  }
  return text;
}
