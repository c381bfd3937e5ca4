// The vectors of an index, in chunks. No array grows with the whole, so there is no limit but the machine's memory.
import type { Block, Store } from '@strided/internal-search';
import {
  compact,
  isRemoved,
  liesInWebAssembly,
  markRemoved,
  newChunk,
  screenRows,
  writeRow,
  type Chunk,
} from './chunk.ts';
import { join, joinedOf } from './halves.ts';
import { screenHalves } from './kernels/screen_halves.ts';

/** The most bytes of a chunk's rows. WebAssembly's memories are few, so its chunks are larger. */
const CHUNK_BYTES = 2 ** 25;
const WEBASSEMBLY_CHUNK_BYTES = 2 ** 27;

/** The bytes of a row's id and its two lengths. */
const ROW_OVERHEAD = 16;

/** A chunk is given spare room for this part of all the vectors, and is compacted when this part of it is removed. */
const SLACK = 0.1;

/** The last chunk keeps spare room up to this part of all the vectors, so that adding and removing make no new one. */
const KEPT_SLACK = 0.15;

/** The place of the last of `count` ascending values that is at most `value`, or -1. */
function lastUpTo(count: number, valueAt: (place: number) => number, value: number): number {
  let low = -1;
  for (let high = count; high - low > 1;) {
    const middle = Math.floor((low + high) / 2);
    if (valueAt(middle) <= value) low = middle;
    else high = middle;
  }
  return low;
}

export class Shelf {
  size = 0;
  nextId = 0;
  readonly dimensions: number;
  readonly width: number;
  /** None but the last is empty. */
  private chunks: Chunk[] = [];

  constructor(dimensions: number) {
    this.dimensions = dimensions;
    this.width = dimensions + dimensions % 2;
  }

  /** The capacity for a chunk that is to hold so many rows, or as many of them as a chunk may. */
  private capacityFor(rows: number): number {
    const isLarge = liesInWebAssembly(rows, this.width);
    const bytes = screenHalves.backend() === 'wasm' ? WEBASSEMBLY_CHUNK_BYTES : CHUNK_BYTES;
    const most = Math.max(Math.floor(bytes / (4 * this.width + ROW_OVERHEAD)), 1);
    // The untouched pages of a WebAssembly memory cost nothing.
    return Math.min(rows + Math.ceil(isLarge ? this.size : SLACK * this.size), most);
  }

  /** The chunks as they would be with room for so many more rows. Those in use are not changed. */
  private withRoomFor(count: number): Chunk[] {
    const chunks = [...this.chunks];
    const last = chunks.pop();
    let missing = count;
    if (last) {
      const capacity = this.capacityFor(last.rows - last.removed + count);
      const isKept = last.rows + count <= last.ids.length || capacity <= last.ids.length;
      const roomy = isKept ? last : compact(last, newChunk(capacity, this.width), this.width);
      chunks.push(roomy);
      missing -= roomy.ids.length - roomy.rows;
    }
    while (missing > 0) {
      chunks.push(newChunk(this.capacityFor(missing), this.width));
      missing -= chunks[chunks.length - 1].ids.length;
    }
    return chunks;
  }

  /** Adds all the vectors, or none if anything throws. `fill` writes the floats of each in turn, and gives its id. */
  append(caller: string, count: number, fill: (i: number, to: Float32Array) => number): void {
    if (count === 0) return;
    let chunks: Chunk[];
    try {
      chunks = this.withRoomFor(count);
    } catch {
      throw new RangeError(`${caller}: there is no memory for ${count} more vectors of ${this.dimensions}`);
    }
    const vector = joinedOf(this.width);
    const open = chunks.slice(Math.max(this.chunks.length - 1, 0));
    let done = 0;
    const ends = open.map((chunk) => {
      let row = chunk.rows;
      for (; row < chunk.ids.length && done < count; row++, done++) {
        writeRow(chunk, row, fill(done, vector.floats), vector);
      }
      return row;
    });
    open.forEach((chunk, k) => {
      chunk.rows = ends[k];
    });
    this.chunks = chunks;
    this.size += count;
  }

  private find(id: number): { place: number; chunk: Chunk; row: number } | undefined {
    const place = lastUpTo(this.chunks.length, (k) => this.chunks[k].ids[0], id);
    if (place < 0) return undefined;
    const chunk = this.chunks[place];
    const row = lastUpTo(chunk.rows, (k) => chunk.ids[k], id);
    return chunk.ids[row] === id && !isRemoved(chunk, row) ? { place, chunk, row } : undefined;
  }

  get(id: number): Float32Array | undefined {
    const found = this.find(id);
    if (!found) return undefined;
    const vector = joinedOf(this.width);
    join(found.chunk.upper, found.chunk.lower, found.row, vector);
    return vector.floats.slice(0, this.dimensions);
  }

  /** Drops the removed rows of a chunk, and gives back its spare room unless the next vectors will need that. */
  private tidy(place: number): void {
    const chunk = this.chunks[place];
    const left = chunk.rows - chunk.removed;
    if (place === this.chunks.length - 1 && chunk.ids.length - left <= KEPT_SLACK * this.size) {
      compact(chunk, chunk, this.width);
    } else if (left === 0) {
      this.chunks.splice(place, 1);
    } else {
      try {
        this.chunks[place] = compact(chunk, newChunk(left, this.width), this.width);
      } catch {
        // Without memory for the copy, the chunk serves as it is, and a later removal tries again.
      }
    }
  }

  remove(id: number): boolean {
    const found = this.find(id);
    if (!found) return false;
    const { place, chunk, row } = found;
    markRemoved(chunk, row);
    this.size--;
    if (chunk.removed > SLACK * chunk.rows) this.tidy(place);
    const last = this.chunks.at(-1);
    // A chunk in a WebAssembly memory has room for as many vectors again, in pages that cost nothing.
    const isTooRoomy = last && !last.room && last.ids.length - last.rows > KEPT_SLACK * this.size + 1;
    if (last?.rows === 0 || isTooRoomy) this.tidy(this.chunks.length - 1);
    return true;
  }

  /** Visits each vector by ascending id. Each visit overwrites the floats of the one before. */
  forEach(visit: (id: number, floats: Float32Array) => void): void {
    const vector = joinedOf(this.width);
    for (const chunk of this.chunks) {
      for (let row = 0; row < chunk.rows; row++) {
        if (isRemoved(chunk, row)) continue;
        join(chunk.upper, chunk.lower, row, vector);
        visit(chunk.ids[row], vector.floats);
      }
    }
  }

  /** The vectors that a search may return. */
  storeOf(isAllowed: (id: number) => boolean): Store {
    const { size, dimensions, width, chunks } = this;
    const vector = joinedOf(width);
    const blockOf = (chunk: Chunk, first: number, rows: number): Block => ({
      rows,
      screen: (screen) => screenRows(chunk, first, rows, screen),
      indexOf: (i) => (!isRemoved(chunk, first + i) && isAllowed(chunk.ids[first + i]) ? chunk.ids[first + i] : -1),
      read(i, to) {
        join(chunk.upper, chunk.lower, first + i, vector);
        const { floats } = vector;
        for (let k = 0; k < dimensions; k++) to[k] = floats[k];
      },
    });
    function* blocks(most: number): Iterable<Block> {
      for (const chunk of chunks) {
        for (let first = 0; first < chunk.rows; first += most) {
          yield blockOf(chunk, first, Math.min(chunk.rows - first, most));
        }
      }
    }
    return { size, dimensions, width, blocks };
  }
}
