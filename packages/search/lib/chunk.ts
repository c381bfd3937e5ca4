// Some vectors of an index, by ascending id. halves.ts describes the two planes.
import { view, type View } from '@strided/internal-algorithms';
import { uncleared } from '@strided/internal-input';
import { MOST_KEYS, MOST_QUERIES, MOST_QUERY_FLOATS, screenArguments, type Screen } from '@strided/internal-search';
import type { Elements } from '@strided/internal-strided';
import { allocate } from '../../memory/lib/index.ts';
import { putCentreBack, takeCentreOff } from './centre.ts';
import { join, type Joined } from './halves.ts';
import { joinHalves } from './kernels/join_halves.ts';
import { screenHalves } from './kernels/screen_halves.ts';
import { splitHalves } from './kernels/split_halves.ts';

export interface Chunk {
  /** The rows that are in use, and how many of those have been removed. */
  rows: number;
  removed: number;
  upper: Int32Array;
  lower: Int32Array;
  /** For each row, the two lengths that `splitHalves` gives, or one of the marks below in the place of either. */
  lengths: Float32Array;
  /** It has a place for each row that the chunk can hold. */
  ids: Float64Array;
  /** WebAssembly reads only its own memory. A chunk that lies in one has room there for a screen's arrays. */
  room: Float32Array | undefined;
}

/** As the first length: the row keeps its centre, so the screen cannot judge it. As the second: the row is removed. */
const UNCENTRED = -1;
const REMOVED = -1;

/**
 * A page has few WebAssembly memories: 125 in Chromium. So a chunk of fewer floats than the first number gets none, and
 * all indexes together take at most the second. A search copies any other chunk into the one memory that all share.
 */
const OWN_MEMORY_FROM = 2 ** 20;
const MOST_MEMORIES = 64;

const memories: { count: number; freed?: FinalizationRegistry<undefined> } = { count: 0 };

/** An array in a WebAssembly memory of its own, which counts until the garbage collector has freed it. */
function inOwnMemory(doubles: number): Float64Array {
  const [array] = allocate(doubles);
  memories.freed ??= new FinalizationRegistry(() => memories.count--);
  memories.freed.register(array.buffer, undefined);
  memories.count++;
  return array;
}

/** The floats of the queries, terms and keys of any screen. */
function roomFor(width: number): number {
  return Math.max(MOST_QUERY_FLOATS, width) + 2 * MOST_QUERIES + MOST_KEYS;
}

export function liesInWebAssembly(capacity: number, width: number): boolean {
  return capacity * width >= OWN_MEMORY_FROM && memories.count < MOST_MEMORIES && screenHalves.backend() === 'wasm';
}

export function newChunk(capacity: number, width: number): Chunk {
  const words = capacity * width / 2;
  const roomFloats = liesInWebAssembly(capacity, width) ? roomFor(width) : 0;
  const doubles = words + 2 * capacity + roomFloats / 2;
  const all = roomFloats > 0 ? inOwnMemory(doubles) : uncleared('VectorIndex', doubles, 1);
  const { buffer, byteOffset } = all;
  return {
    rows: 0,
    removed: 0,
    upper: new Int32Array(buffer, byteOffset, words),
    lower: new Int32Array(buffer, byteOffset + 4 * words, words),
    lengths: new Float32Array(buffer, byteOffset + 8 * words, 2 * capacity),
    ids: all.subarray(words + capacity, words + 2 * capacity),
    room: roomFloats > 0 ? new Float32Array(buffer, byteOffset + 8 * (words + 2 * capacity), roomFloats) : undefined,
  };
}

function rowsOf<T extends Elements>(data: T, first: number, rows: number, columns: number): View<T> {
  return view(rows, columns, data, columns, 1, first * columns);
}

/** How the vectors of an index are stored. */
export interface Encoding {
  /** The floats of each, which is even. */
  width: number;
  centre: Float32Array | undefined;
}

/** Writes some vectors, which it spoils, from row `first` on. Tells whether all are sure to be finite. */
export function writeRows(chunk: Chunk, first: number, rows: number, { width, centre }: Encoding,
  vectors: Joined): boolean {
  const uncentred: number[] = [];
  for (let i = 0; centre && i < rows; i++) {
    if (!takeCentreOff(centre, vectors.floats, i * width)) uncentred.push(first + i);
  }
  splitHalves(rowsOf(vectors.bits, 0, rows, width), rowsOf(chunk.upper, first, rows, width / 2),
    rowsOf(chunk.lower, first, rows, width / 2), rowsOf(chunk.lengths, first, rows, 2));
  let total = 0;
  for (let row = first; row < first + rows; row++) total += chunk.lengths[2 * row];
  for (const row of uncentred) chunk.lengths[2 * row] = UNCENTRED;
  return total < Infinity;
}

/** Reads some vectors, from row `first` on, as they were given. */
export function readRows(chunk: Chunk, first: number, rows: number, { width, centre }: Encoding,
  vectors: Joined): void {
  const words = width / 2;
  if (rows === 1) join(words, chunk.upper, chunk.lower, first * words, vectors.bits, 0);
  else {
    joinHalves(rowsOf(chunk.upper, first, rows, words), rowsOf(chunk.lower, first, rows, words),
      rowsOf(vectors.bits, 0, rows, width));
  }
  for (let i = 0; centre && i < rows; i++) {
    if (chunk.lengths[2 * (first + i)] !== UNCENTRED) putCentreBack(centre, vectors.floats, i * width);
  }
}

export function isRemoved(chunk: Chunk, row: number): boolean {
  return chunk.lengths[2 * row + 1] === REMOVED;
}

export function markRemoved(chunk: Chunk, row: number): void {
  chunk.lengths[2 * row + 1] = REMOVED;
  chunk.removed++;
}

/** Visits each run of rows that are not removed, in pieces of up to `most` rows. */
export function eachRun(chunk: Chunk, most: number, visit: (first: number, rows: number) => void): void {
  for (let first = 0; first < chunk.rows;) {
    let end = first;
    while (end < Math.min(chunk.rows, first + most) && !isRemoved(chunk, end)) end++;
    if (end > first) visit(first, end - first);
    first = Math.max(end, first + 1);
  }
}

/** Copies some rows of a chunk to another, or to itself, from row `row` on. */
export function copyRows(chunk: Chunk, first: number, rows: number, to: Chunk, row: number, width: number): void {
  const [words, end] = [width / 2, first + rows];
  to.upper.set(chunk.upper.subarray(first * words, end * words), row * words);
  to.lower.set(chunk.lower.subarray(first * words, end * words), row * words);
  to.lengths.set(chunk.lengths.subarray(2 * first, 2 * end), 2 * row);
  to.ids.set(chunk.ids.subarray(first, end), row);
}

/** Moves the rows that are left of a chunk to the start of another, or of itself. Returns `to`. */
export function compact(chunk: Chunk, to: Chunk, width: number): Chunk {
  let rows = 0;
  eachRun(chunk, chunk.rows, (first, count) => {
    copyRows(chunk, first, count, to, rows, width);
    rows += count;
  });
  return Object.assign(to, { rows, removed: 0 });
}

/** A copy of a screen in a chunk's own memory. */
function movedInto(room: Float32Array, screen: Screen): Screen {
  const { queries, terms } = screen;
  room.set(queries);
  room.set(terms, queries.length);
  const keys = room.subarray(queries.length + terms.length);
  return { ...screen, queries: room.subarray(0, queries.length), terms: room.subarray(queries.length), keys };
}

/** Writes the keys of some rows. */
export function screenRows(chunk: Chunk, first: number, rows: number, screen: Screen): void {
  const words = screen.width / 2;
  const near = chunk.room ? movedInto(chunk.room, screen) : screen;
  screenHalves(...screenArguments(near, rows), rowsOf(chunk.upper, first, rows, words),
    rowsOf(chunk.lower, first, rows, words), rowsOf(chunk.lengths, first, rows, 2));
  if (near !== screen) screen.keys.set(near.keys.subarray(0, rows * (screen.count + 1)));
}
