// Compares a block of queries with a block of points at a time, so that memory stays small.
import dcdist from '@strided/dcdist';
import { finite, type Table } from '@strided/internal-input';
import { bufferOf, byteOffsetOf, isFloat64Array, isTrusted, widthOf } from '@strided/internal-strided';
import { Closest, type Neighbours } from './closest.ts';

const QUERY_ROWS = 256;
const POINT_ROWS = 512;

/** dcdist's rounding depends on the shape of its call, so a point this near the limit is measured again. */
const MARGIN = 1 + 1e-9;

interface Block {
  rows: number;
  data: Float64Array | Float32Array;
  /** For the cosine, which rows are zero. */
  isZero: boolean[];
}

/** Scales a row to length 1, and tells whether it was zero. Dividing by the largest element first avoids overflow. */
function normalise(row: Float64Array): boolean {
  let largest = 0;
  for (let j = 0; j < row.length; j++) largest = Math.max(largest, Math.abs(row[j]));
  if (largest === 0) return true;
  let squares = 0;
  for (let j = 0; j < row.length; j++) {
    row[j] /= largest;
    squares += row[j] * row[j];
  }
  const factor = 1 / Math.sqrt(squares);
  for (let j = 0; j < row.length; j++) row[j] *= factor;
  return false;
}

/** Copies some rows to the start of `room`, and checks them. */
function checkedRows(name: string, table: Table, first: number, rows: number, room: Float64Array): Float64Array {
  table.read(first, rows, room);
  return finite('nearest', name, { rows, columns: table.columns, data: room }, first).data;
}

/** Rows that need no change are used where they lie. Their distances then show whether they are finite. */
function blockOf(name: string, table: Table, first: number, most: number, isCosine: boolean,
  room: Float64Array): Block {
  const { columns, flat } = table;
  const rows = Math.min(table.rows - first, most);
  if (flat && !isCosine && name === 'points') {
    const Kind = (isFloat64Array(flat) ? Float64Array : Float32Array) as Float64ArrayConstructor;
    const start = byteOffsetOf(flat) + first * columns * widthOf(flat);
    return { rows, data: new Kind(bufferOf(flat), start, rows * columns), isZero: [] };
  }
  const data = checkedRows(name, table, first, rows, room);
  const isZero = Array.from({ length: isCosine ? rows : 0 },
    (_, i) => normalise(data.subarray(i * columns, (i + 1) * columns)));
  return { rows, data, isZero };
}

/** One order of summing for every pair, so that equal points tie. */
function squaredDistance(queries: Block, i: number, points: Block, j: number, K: number): number {
  let sum = 0;
  for (let k = 0; k < K; k++) {
    const difference = queries.data[i * K + k] - points.data[j * K + k];
    sum += difference * difference;
  }
  return sum;
}

export function search(asked: Table, known: Table, k: number, isCosine: boolean): Neighbours[] {
  const K = known.columns;
  const found: Neighbours[] = [];
  const D = new Float64Array(Math.min(asked.rows, QUERY_ROWS) * Math.min(known.rows, POINT_ROWS));
  const queryRoom = new Float64Array(Math.min(asked.rows, QUERY_ROWS) * asked.columns);
  const pointRoom = new Float64Array(Math.min(known.rows, POINT_ROWS) * K);
  while (found.length < asked.rows) {
    const queries = blockOf('queries', asked, found.length, QUERY_ROWS, isCosine, queryRoom);
    const lists = Array.from({ length: queries.rows }, () => new Closest(k));
    for (let first = 0; first < known.rows && k > 0; first += POINT_ROWS) {
      const points = blockOf('points', known, first, POINT_ROWS, isCosine, pointRoom);
      if (K > 0) dcdist('row-major', queries.rows, points.rows, K, queries.data, K, points.data, K, D, points.rows);
      lists.forEach((list, i) => {
        for (let j = 0; j < points.rows; j++) {
          const rough = D[i * points.rows + j];
          if (!(rough < Infinity)) checkedRows('points', known, first + j, 1, new Float64Array(K));
          if (!isCosine) {
            if (rough > MARGIN * list.limit) continue;
            const square = squaredDistance(queries, i, points, j, K);
            list.offer(first + j, isTrusted(square) ? Math.sqrt(square) : rough);
          } else if (queries.isZero[i] || points.isZero[j]) {
            list.offer(first + j, 1);
          } else if (rough * rough / 2 <= MARGIN * list.limit) {
            // Between vectors of length 1, half the squared distance is 1 - cos, and does not cancel.
            list.offer(first + j, Math.min(squaredDistance(queries, i, points, j, K) / 2, 2));
          }
        }
      });
    }
    found.push(...lists.map((list) => list.result()));
  }
  return found;
}
