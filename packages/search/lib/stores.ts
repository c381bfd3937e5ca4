// The vectors that a search looks at: all those of an index, or some.
import type { Block, Store } from '@strided/internal-search';
import { copyRows, isRemoved, newChunk, readRows, screenRows, type Chunk } from './chunk.ts';
import { joinedOf } from './halves.ts';
import type { Shelf } from './shelf.ts';

/**
 * The vectors of `among` are copied together about this many floats at a time, which is too few for a memory of their
 * own.
 */
const GATHERED_FLOATS = 2 ** 17;

/** `chunks` may give one chunk again and again, with other rows. */
function storeOfChunks(shelf: Shelf, size: number, chunks: () => Iterable<Chunk>,
  isAllowed: (id: number) => boolean): Store {
  const { dimensions, width, centre } = shelf;
  const vector = joinedOf(width);
  const blockOf = (chunk: Chunk, first: number, rows: number): Block => ({
    rows,
    screen: (screen) => screenRows(chunk, first, rows, screen),
    indexOf: (i) => (!isRemoved(chunk, first + i) && isAllowed(chunk.ids[first + i]) ? chunk.ids[first + i] : -1),
    read(i, to) {
      readRows(chunk, first + i, 1, shelf, vector);
      const { floats } = vector;
      for (let k = 0; k < dimensions; k++) to[k] = floats[k];
    },
  });
  function* blocks(most: number): Iterable<Block> {
    for (const chunk of chunks()) {
      for (let first = 0; first < chunk.rows; first += most) {
        yield blockOf(chunk, first, Math.min(chunk.rows - first, most));
      }
    }
  }
  return { size, dimensions, width, centre, blocks };
}

export function wholeStore(shelf: Shelf, isAllowed: (id: number) => boolean): Store {
  return storeOfChunks(shelf, shelf.size, () => shelf.chunks, isAllowed);
}

/** Takes ids in any order, which it sorts. Those that are unknown or repeated are skipped. */
export function partialStore(shelf: Shelf, ids: Float64Array, isAllowed: (id: number) => boolean): Store {
  const { width } = shelf;
  const places = Array.from(ids.sort()).flatMap((id, k) => (id === ids[k - 1] ? [] : shelf.find(id) ?? []));
  function* chunks(): Iterable<Chunk> {
    const most = Math.ceil(GATHERED_FLOATS / width);
    const gathered = newChunk(Math.min(places.length, most), width);
    for (let first = 0; first < places.length; first += most) {
      const some = places.slice(first, first + most);
      some.forEach(({ chunk, row }, k) => copyRows(chunk, row, 1, gathered, k, width));
      yield Object.assign(gathered, { rows: some.length });
    }
  }
  return storeOfChunks(shelf, places.length, chunks, isAllowed);
}
