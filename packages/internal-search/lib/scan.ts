// Finds the nearest points exactly: it screens a block of them at a time, and measures those that may be among the
// best.
import { transposed, view } from '@strided/internal-algorithms';
import { checkEmptyRows, checkFinite, checkListable, zeros, type Table } from '@strided/internal-input';
import { limitOf, marginFor, roundedUp, screenedLength, weightOf, type Screen } from './bound.ts';
import { Closest, type Neighbours } from './closest.ts';
import { MEASURES, queryOf, type Query } from './measure.ts';
import type { Metric } from './metric.ts';

/** Some points, by ascending index. */
export interface Block {
  rows: number;
  /** Writes their keys. */
  screen(screen: Screen): void;
  /** The index by which a point is returned, or -1 if it may not be. */
  indexOf(i: number): number;
  read(i: number, to: Float64Array): void;
}

export interface Store {
  size: number;
  dimensions: number;
  /** The floats of a query as the kernel takes it. Any beyond the dimensions are 0. */
  width: number;
  /** What was taken off each point before it was stored for the screen. That changes no Euclidean distance. */
  centre?: Float32Array;
  /** Every point, in blocks of up to `most` rows. Each block is used before the next is asked for. */
  blocks(most: number): Iterable<Block>;
}

/** The most keys of one block, and the most floats of the queries that are screened together. */
export const MOST_KEYS = 2 ** 19;
export const MOST_QUERY_FLOATS = 2 ** 18;
export const MOST_QUERIES = 512;

/** The most points of one block. The keys of a single query then stay in cache, and threads still repay their start. */
const MOST_BLOCK_ROWS = 2 ** 15;

/** The most neighbours that are looked for at once, which bounds the memory beside the result. */
const MOST_KEPT = 2 ** 21;

function screenFor(metric: Metric, { size, width }: Store, queries: Query[], lengths: number[]): Screen {
  const count = queries.length;
  const directions = new Float32Array(count * width);
  const terms = new Float32Array(2 * count);
  queries.forEach(({ scaled, square }, q) => {
    if (Number.isNaN(lengths[q])) return;
    const length = Math.sqrt(square);
    for (let k = 0; k < scaled.length; k++) directions[q * width + k] = scaled[k] / length;
    terms[q] = weightOf(metric, lengths[q]);
  });
  const rows = Math.min(size, MOST_BLOCK_ROWS, Math.floor(MOST_KEYS / (count + 1)));
  return {
    metric,
    margin: marginFor(width),
    count,
    width,
    queries: directions,
    terms,
    keys: new Float32Array(rows * (count + 1)),
  };
}

/** The first point from i on for which the kernel saw a key within its limit. */
function nextCandidate(keys: Float32Array, limits: Float64Array, i: number, end: number): number {
  const count = limits.length;
  // A single query's key is compared with its limit as that is now. In the first block, the kernel knew of none.
  const floor = count === 1 ? limits[0] : 0;
  const step = count + 1;
  let p = i * step + (count === 1 ? 0 : count);
  // Nearly no point is a candidate, so four are tested in each turn.
  for (; i + 4 <= end; i += 4, p += 4 * step) {
    if (!(keys[p] > floor && keys[p + step] > floor && keys[p + 2 * step] > floor && keys[p + 3 * step] > floor)) break;
  }
  for (; i < end && keys[p] > floor; p += step) i++;
  return i;
}

/** The first query from q on for which point i's key is within the limit, which may have fallen since. */
function nextQuery(keys: Float32Array, limits: Float64Array, i: number, q: number): number {
  const count = limits.length;
  const row = i * (count + 1);
  // Nearly all keys are above their limits, so four are tested in each turn.
  for (; q + 4 <= count; q += 4) {
    const p = row + q;
    const areAbove = keys[p] > limits[q] && keys[p + 1] > limits[q + 1] && keys[p + 2] > limits[q + 2]
      && keys[p + 3] > limits[q + 3];
    if (!areAbove) break;
  }
  while (q < count && keys[row + q] > limits[q]) q++;
  return q;
}

function searchBatch(caller: string, store: Store, metric: Metric, queries: Query[], k: number): Neighbours[] {
  const count = queries.length;
  const lists = queries.map(() => new Closest(zeros(caller, k, 1), zeros(caller, k, 1)));
  if (k === 0) return lists.map((list) => list.take());
  const measure = MEASURES[metric];
  const { centre } = store;
  const screened = centre ? queries.map(({ given }) => queryOf(given.map((x, axis) => x - centre[axis]))) : queries;
  const lengths = screened.map((query) => screenedLength(metric, query));
  const limits = new Float64Array(count).fill(Infinity);
  const screen = screenFor(metric, store, screened, lengths);
  const { keys, terms } = screen;
  const point = new Float64Array(store.dimensions);

  function offer(block: Block, i: number): void {
    const first = nextQuery(keys, limits, i, 0);
    const index = first < count ? block.indexOf(i) : -1;
    if (index < 0) return;
    block.read(i, point);
    for (let q = first; q < count; q = nextQuery(keys, limits, i, q + 1)) {
      const distance = measure(queries[q], point);
      if (Number.isNaN(distance)) checkFinite(caller, 'points', view(1, point.length, point, 1, 1, 0), false, index);
      lists[q].offer(index, distance);
      limits[q] = limitOf(metric, lengths[q], lists[q].limit);
    }
  }

  for (const block of store.blocks(keys.length / (count + 1))) {
    for (let q = 0; q < count; q++) terms[count + q] = roundedUp(limits[q]);
    if (store.width > 0) block.screen(screen);
    const { rows } = block;
    for (let i = nextCandidate(keys, limits, 0, rows); i < rows; i = nextCandidate(keys, limits, i + 1, rows)) {
      offer(block, i);
    }
  }
  return lists.map((list) => list.take());
}

/** The k nearest points for one query, or for each row of a matrix. An empty array is a matrix without queries. */
export function searchStore(caller: string, store: Store, metric: Metric, given: Table, k: number):
  | Neighbours
  | Neighbours[] {
  const isOneQuery = given.isVector && given.rows > 0;
  const rows = isOneQuery ? 1 : given.rows;
  const columns = isOneQuery ? given.rows : given.columns;
  checkEmptyRows(caller, rows, columns);
  const kept = Math.min(k, store.size);
  checkListable(caller, rows, kept, Math.max(rows, kept));
  const most = Math.max(Math.floor(Math.min(MOST_QUERIES, MOST_QUERY_FLOATS / store.width, MOST_KEPT / kept)), 1);
  const found: Neighbours[] = [];
  while (found.length < rows) {
    const count = Math.min(rows - found.length, most);
    const data = zeros(caller, count, columns);
    given.read(found.length, isOneQuery ? columns : count, data);
    const batch = view(count, columns, data, columns, 1, 0);
    checkFinite(caller, 'queries', isOneQuery ? transposed(batch) : batch, isOneQuery, found.length);
    const queries = Array.from({ length: count }, (_, q) => queryOf(data.subarray(q * columns, (q + 1) * columns)));
    found.push(...searchBatch(caller, store, metric, queries, kept));
  }
  if (found.some(({ distances }) => distances.includes(Infinity) || distances.includes(-Infinity))) {
    throw new RangeError(`${caller}: a distance is too large for a double`);
  }
  return isOneQuery ? found[0] : found;
}
