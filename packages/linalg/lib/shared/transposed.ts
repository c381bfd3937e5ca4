import type { Dense } from '@strided/internal-input';
import { Matrix } from '../values/matrix-class.ts';

/** Rows that are taken together, so that each cache line of the result is written whole. */
const BAND = 16;

export function transposed({ rows, columns, data }: Dense): Matrix {
  const turned = new Float64Array(rows * columns);
  for (let first = 0; first < rows && columns > 0; first += BAND) {
    const end = Math.min(first + BAND, rows);
    for (let j = 0; j < columns; j++) {
      for (let i = first; i < end; i++) turned[j * rows + i] = data[i * columns + j];
    }
  }
  return new Matrix(columns, rows, turned);
}
