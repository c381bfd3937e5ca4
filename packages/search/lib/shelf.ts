// The vectors of an index, in chunks. No array grows with the whole, so there is no limit but the machine's memory.
import { view } from '@strided/internal-algorithms';
import type { Metric } from '@strided/internal-search';
import { CENTRED_FROM, centreOf } from './centre.ts';
import {
  compact,
  eachRun,
  isRemoved,
  liesInWebAssembly,
  markRemoved,
  newChunk,
  readRows,
  writeRows,
  type Chunk,
} from './chunk.ts';
import { joinedOf, type Joined } from './halves.ts';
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

/** Vectors are split and joined in blocks of about this many floats, which stay in cache. */
const BLOCK_FLOATS = 2 ** 15;

/** Where `append` gets its vectors. */
export interface Source {
  count: number;
  /** Writes a vector for each of `ids`, from vector `first` on, to rows of `width` floats, and their ids. */
  read(first: number, ids: Float64Array, floats: Float32Array, width: number): void;
  /** Throws for an element that is not finite. */
  refuse(vector: number, axis: number): never;
}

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
  /** See centre.ts. It is chosen once, and only where distances are Euclidean. */
  centre: Float32Array | undefined;
  private mayCentre: boolean;
  /** None but the last is empty. */
  chunks: Chunk[] = [];

  constructor(dimensions: number, metric: Metric) {
    this.mayCentre = metric === 'euclidean';
    this.dimensions = dimensions;
    this.width = dimensions + dimensions % 2;
  }

  /** The capacity for a chunk that is to hold `rows` rows, or as many of them as a chunk may. */
  private capacityFor(rows: number): number {
    const isLarge = liesInWebAssembly(rows, this.width);
    const bytes = screenHalves.backend() === 'wasm' ? WEBASSEMBLY_CHUNK_BYTES : CHUNK_BYTES;
    const most = Math.max(Math.floor(bytes / (4 * this.width + ROW_OVERHEAD)), 1);
    // The untouched pages of a WebAssembly memory cost nothing.
    return Math.min(rows + Math.ceil(isLarge ? this.size : SLACK * this.size), most);
  }

  /** The chunks as they would be with room for `count` more rows. Those in use are not changed. */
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

  private get blockRows(): number {
    return Math.ceil(BLOCK_FLOATS / this.width);
  }

  /** Writes vectors from vector `first` of a source on, into the free rows of a chunk. Returns their count. */
  private fill(chunk: Chunk, source: Source, first: number, block: Joined): number {
    const { width, blockRows } = this;
    const count = Math.min(chunk.ids.length - chunk.rows, source.count - first);
    for (let done = 0; done < count; done += blockRows) {
      const [row, rows] = [chunk.rows + done, Math.min(count - done, blockRows)];
      source.read(first + done, chunk.ids.subarray(row, row + rows), block.floats, width);
      if (writeRows(chunk, row, rows, this, block)) continue;
      const bad = block.floats.subarray(0, rows * width).findIndex((x) => !Number.isFinite(x));
      if (bad >= 0) source.refuse(first + done + Math.floor(bad / width), bad % width);
    }
    return count;
  }

  /** Adds all the vectors, or none if anything throws. */
  append(caller: string, source: Source): void {
    const { count } = source;
    if (count === 0) return;
    let chunks: Chunk[];
    try {
      chunks = this.withRoomFor(count);
    } catch {
      throw new RangeError(`${caller}: there is no memory for ${count} more vectors of ${this.dimensions}`);
    }
    const block = joinedOf(Math.min(count, this.blockRows) * this.width);
    const open = chunks.slice(Math.max(this.chunks.length - 1, 0));
    let done = 0;
    const added = open.map((chunk) => {
      const rows = this.fill(chunk, source, done, block);
      done += rows;
      return rows;
    });
    open.forEach((chunk, k) => {
      chunk.rows += added[k];
    });
    this.chunks = chunks;
    this.size += count;
    if (this.mayCentre && this.size >= CENTRED_FROM) this.chooseCentre();
  }

  /** Chooses the centre from the first vectors, and stores every vector less that. */
  private chooseCentre(): void {
    const { width, blockRows, chunks: [first] } = this;
    this.mayCentre = false;
    if (first.rows < CENTRED_FROM) return;
    const block = joinedOf(Math.max(CENTRED_FROM, blockRows) * width);
    readRows(first, 0, CENTRED_FROM, this, block);
    const centred = { width, centre: centreOf(view(CENTRED_FROM, width, block.floats, width, 1, 0)) };
    for (const chunk of centred.centre ? this.chunks : []) {
      eachRun(chunk, blockRows, (row, rows) => {
        readRows(chunk, row, rows, this, block);
        writeRows(chunk, row, rows, centred, block);
      });
    }
    this.centre = centred.centre;
  }

  find(id: number): { place: number; chunk: Chunk; row: number } | undefined {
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
    readRows(found.chunk, found.row, 1, this, vector);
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

  /**
   * Visits the vectors by ascending id, some rows of `width` floats at a time.
   * Each visit overwrites the one before.
   */
  eachBlock(visit: (ids: Float64Array, floats: Float32Array) => void): void {
    const block = joinedOf(Math.min(this.size, this.blockRows) * this.width);
    for (const chunk of this.chunks) {
      eachRun(chunk, this.blockRows, (first, rows) => {
        readRows(chunk, first, rows, this, block);
        visit(chunk.ids.subarray(first, first + rows), block.floats);
      });
    }
  }

  ids(): number[] {
    const ids: number[] = [];
    for (const chunk of this.chunks) {
      for (let row = 0; row < chunk.rows; row++) if (!isRemoved(chunk, row)) ids.push(chunk.ids[row]);
    }
    return ids;
  }
}
