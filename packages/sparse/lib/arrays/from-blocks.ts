import { checkSurplus, refuseShapes } from '@strided/internal-input';
import { refuse } from '@strided/internal-strided';
import { checkPattern } from '../base/checks.ts';
import { newCompressed, type Compressed } from '../base/compressed.ts';
import { readSparse, type SparseInput } from '../base/sources.ts';
import { toSparseMatrix, type SparseMatrix } from '../base/sparse-matrix.ts';

type Grid = (Compressed | undefined)[][];

function readGrid(grid: readonly (readonly (SparseInput | null)[])[]): Grid {
  if (!Array.isArray(grid)) refuse('fromBlocks', 'grid', 'an array of rows of matrices', grid);
  return Array.from(grid, (row: unknown, i) => {
    if (!Array.isArray(row)) refuse('fromBlocks', `grid[${i}]`, 'a row of matrices', row);
    if (row.length !== grid[0].length) {
      throw new RangeError(`fromBlocks: grid[${i}] has ${row.length} blocks, but grid[0] has ${grid[0].length}`);
    }
    return Array.from(row,
      (block, j) => (block === null ? undefined : readSparse('fromBlocks', `grid[${i}][${j}]`, block)));
  });
}

/** Where each row of blocks starts, or each column, and at last where they end. */
function bordersOf(grid: Grid, side: 'rows' | 'columns'): number[] {
  const [lines, others] = side === 'rows' ? [grid, grid[0]] : [grid[0] ?? [], grid];
  const borders = [0];
  for (let line = 0; line < lines.length; line++) {
    const blocks = others.flatMap((_, other) => {
      const [i, j] = side === 'rows' ? [line, other] : [other, line];
      return grid[i][j] ? [{ name: `grid[${i}][${j}]`, A: grid[i][j] }] : [];
    });
    if (blocks.length === 0) {
      throw new RangeError(`fromBlocks: ${side.slice(0, -1)} ${line} of grid is all null, so its size is not known`);
    }
    const [first] = blocks;
    const odd = blocks.find(({ A }) => A[side] !== first.A[side]);
    if (odd) refuseShapes('fromBlocks', first.name, first.A, odd.name, odd.A);
    borders.push(borders[line] + first.A[side]);
  }
  return borders;
}

/**
 * Joins matrices into one.
 *
 * @param grid - rows of matrices, with `null` for a block of zeros
 *
 * @example
 * console.log(fromBlocks([[[[1]], [[2]]], [[[3]], null]]).toArray().join(' ')); // => 1,2 3,0
 */
export function fromBlocks(grid: readonly (readonly (SparseInput | null)[])[]): SparseMatrix {
  checkSurplus('fromBlocks', arguments, 1);
  const blocks = readGrid(grid);
  const tops = bordersOf(blocks, 'rows');
  const lefts = bordersOf(blocks, 'columns');
  const present = blocks.map((row) => row.flatMap((A, j) => (A ? [{ A, left: lefts[j] }] : [])));
  for (const { A } of present.flat()) checkPattern('fromBlocks', 'a block', A);
  const entries = present.flat().reduce((total, { A }) => total + A.values.length, 0);
  const C = newCompressed('fromBlocks', tops[tops.length - 1], lefts[lefts.length - 1], entries);
  for (let line = 0, q = 0; line < present.length; line++) {
    for (let i = 0; i < tops[line + 1] - tops[line]; i++) {
      for (const { A, left } of present[line]) {
        for (let p = A.rowStarts[i]; p < A.rowStarts[i + 1]; p++, q++) {
          C.columnIndices[q] = left + A.columnIndices[p];
          C.values[q] = A.values[p];
        }
      }
      C.rowStarts[tops[line] + i + 1] = q;
    }
  }
  return toSparseMatrix(C);
}
