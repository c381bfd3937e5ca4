// Some vectors of an index, by ascending id. halves.ts describes the two planes.
import { view, type View } from '@strided/internal-algorithms';
import { MOST_KEYS, MOST_QUERIES, MOST_QUERY_FLOATS, screenArguments, type Screen } from '@strided/internal-search';
import type { Elements } from '@strided/internal-strided';
import { allocate } from '../../memory/lib/index.ts';
import { lengthsOf, split, type Joined } from './halves.ts';
import { screenHalves } from './kernels/screen_halves.ts';

export interface Chunk {
  /** The rows that are in use, and how many of those have been removed. */
  rows: number;
  removed: number;
  upper: Int32Array;
  lower: Int32Array;
  /** For each row, the two lengths that `lengthsOf` gives. The second is -1 once the row is removed. */
  lengths: Float32Array;
  /** It has a place for each row that the chunk can hold. */
  ids: Float64Array;
  /** WebAssembly reads only its own memory. A chunk that lies in one has room there for a screen's arrays. */
  room: Float32Array | undefined;
}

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
  const all = roomFloats > 0 ? inOwnMemory(doubles) : new Float64Array(doubles);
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

/** Writes a vector, which it spoils, to a row that is not in use yet. */
export function writeRow(chunk: Chunk, row: number, id: number, vector: Joined): void {
  split(vector, chunk.upper, chunk.lower, row);
  const [length, rest] = lengthsOf(vector);
  chunk.lengths[2 * row] = length;
  chunk.lengths[2 * row + 1] = rest;
  chunk.ids[row] = id;
}

export function isRemoved(chunk: Chunk, row: number): boolean {
  return chunk.lengths[2 * row + 1] < 0;
}

export function markRemoved(chunk: Chunk, row: number): void {
  chunk.lengths[2 * row + 1] = -1;
  chunk.removed++;
}

/** Moves the rows that are left of a chunk to the start of another, or of itself. Gives that one. */
export function compact(chunk: Chunk, to: Chunk, width: number): Chunk {
  const words = width / 2;
  let rows = 0;
  for (let first = 0; first < chunk.rows; first++) {
    let end = first;
    while (end < chunk.rows && !isRemoved(chunk, end)) end++;
    to.upper.set(chunk.upper.subarray(first * words, end * words), rows * words);
    to.lower.set(chunk.lower.subarray(first * words, end * words), rows * words);
    to.lengths.set(chunk.lengths.subarray(2 * first, 2 * end), 2 * rows);
    to.ids.set(chunk.ids.subarray(first, end), rows);
    rows += end - first;
    first = end;
  }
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
  const rowsOf = <T extends Elements>(data: T, columns: number): View<T> =>
    view(rows, columns, data, columns, 1, first * columns);
  screenHalves(...screenArguments(near, rows), rowsOf(chunk.upper, words), rowsOf(chunk.lower, words),
    rowsOf(chunk.lengths, 2));
  if (near !== screen) screen.keys.set(near.keys.subarray(0, rows * (screen.count + 1)));
}
