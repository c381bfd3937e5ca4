import {
  checkListable,
  checkOptions,
  checkSurplus,
  eitherTable,
  optionsAfter,
  type ByKind,
  type Input,
  type Table,
} from '@strided/internal-input';
import { checkedMetric, searchStore, type Metric, type Neighbours } from '@strided/internal-search';
import { checkInteger, checkNumber, checkSize, copyRun, refuse } from '@strided/internal-strided';
import { MOST_DIMENSIONS, readBytes, writeBytes } from './bytes.ts';
import { Shelf } from './shelf.ts';
import { partialStore, wholeStore } from './stores.ts';

export interface IndexOptions {
  /** The number of elements in each vector. */
  dimensions: number;
  /** It is Euclidean by default. */
  metric?: Metric;
}

export interface SearchOptions {
  /**
   * Says which ids may be returned. It is asked only about vectors that could be among the best, and may not change the
   * index.
   */
  filter?: (id: number) => unknown;
  /** The only ids to look at. Those that are unknown or repeated are skipped. */
  among?: Iterable<number>;
}

interface State {
  metric: Metric;
  shelf: Shelf;
  /** The calls in progress that may run a user's code: a filter, or the `get` of an input. */
  calls: number;
}

/** An index shows nothing of its storage, so that the layout can change. */
const states = /* @__PURE__ */ new WeakMap<VectorIndex, State>();

function stateOf(index: VectorIndex): State {
  return states.get(index) ?? refuse('VectorIndex', 'this', 'an index', index);
}

function checkIdle(caller: string, { calls }: State): void {
  if (calls > 0) throw new TypeError(`${caller}: the index may not change during a search, or while it adds vectors`);
}

function guarded<T>(state: State, call: () => T): T {
  state.calls++;
  try {
    return call();
  } finally {
    state.calls--;
  }
}

/** Reads one vector, or a matrix with one in each row. An empty array has none. */
function vectorsIn(caller: string, name: string, source: unknown, dimensions: number): Table {
  const table = eitherTable(caller, name, source);
  const length = table.isVector ? table.rows : table.columns;
  if (table.rows > 0 && length !== dimensions) {
    const subject = table.isVector ? name : `each row of ${name}`;
    throw new RangeError(`${caller}: the index has ${dimensions} dimensions, but ${subject} has ${length}`);
  }
  return table;
}

/** The ids of `among`, in an array of their own. */
function idsIn(among: Iterable<number>): Float64Array {
  const isList = typeof among === 'object' && among !== null && Symbol.iterator in among;
  if (!isList) refuse('VectorIndex.search', 'among', 'a list of ids', among);
  const list = Array.from(among);
  const bad = list.findIndex((id) => typeof id !== 'number');
  return bad < 0 ? new Float64Array(list) : refuse('VectorIndex.search', `among[${bad}]`, 'a number', list[bad]);
}

function addTo(shelf: Shelf, table: Table): number {
  const { dimensions, nextId } = shelf;
  const { flat, isVector } = table;
  const count = isVector ? Math.min(table.rows, 1) : table.rows;
  if (!Number.isSafeInteger(nextId + count)) throw new RangeError('VectorIndex.add: there are no more ids');
  const row = new Float64Array(dimensions);
  const readRow = (i: number): Float64Array => {
    table.read(i, isVector ? dimensions : 1, row);
    return row;
  };
  shelf.append('VectorIndex.add', {
    count,
    read(first, ids, floats, width) {
      for (let i = 0; i < ids.length; i++) ids[i] = nextId + first + i;
      if (flat && width === dimensions) return copyRun(ids.length * width, flat, first * width, floats, 0);
      for (let i = 0; i < ids.length; i++) floats.set(readRow(first + i), i * width);
    },
    refuse: (i, k) =>
      refuse('VectorIndex.add', `vectors${isVector ? '' : `[${i}]`}[${k}]`, 'a finite number that a float can hold',
        readRow(i)[k], RangeError),
  });
  shelf.nextId += count;
  return nextId;
}

/**
 * A store of vectors with exact search. It has no build step, and nothing to tune.
 *
 * @example
 * const index = new VectorIndex({ dimensions: 2, metric: 'cosine' });
 * index.add([[0, 5], [3, 4], [9, 0]]);
 * console.log(index.search([1, 0], 2).indices.join(' ')); // => 2 1
 */
export class VectorIndex {
  constructor(options: IndexOptions) {
    checkSurplus('VectorIndex', arguments, 1);
    checkOptions('VectorIndex', options, ['dimensions', 'metric']);
    const { dimensions, metric } = options;
    checkInteger('VectorIndex', 'dimensions', dimensions);
    if (dimensions < 1 || dimensions > MOST_DIMENSIONS) {
      refuse('VectorIndex', 'dimensions', 'from 1 to 2^24', dimensions, RangeError);
    }
    const checked = checkedMetric('VectorIndex', metric);
    states.set(this, { metric: checked, shelf: new Shelf(dimensions, checked), calls: 0 });
  }

  /** The number of vectors that it holds. */
  get size(): number {
    return stateOf(this).shelf.size;
  }

  get dimensions(): number {
    return stateOf(this).shelf.dimensions;
  }

  get metric(): Metric {
    return stateOf(this).metric;
  }

  /**
   * Stores a copy of one vector, or of each row, rounded to floats. A refused call stores nothing.
   *
   * @returns the id of the first. Ids count up from 0, and are never used again.
   *
   * @example
   * const index = new VectorIndex({ dimensions: 2 });
   * console.log(index.add([[0, 5], [3, 4]]), index.add([9, 0])); // => 0 2
   */
  add(vectors: Input): number {
    checkSurplus('VectorIndex.add', arguments, 1);
    const state = stateOf(this);
    checkIdle('VectorIndex.add', state);
    return guarded(state,
      () => addTo(state.shelf, vectorsIn('VectorIndex.add', 'vectors', vectors, state.shelf.dimensions)));
  }

  /**
   * Removes a vector, and tells whether it was there.
   *
   * @example
   * const index = new VectorIndex({ dimensions: 2 });
   * const id = index.add([3, 4]);
   * console.log(index.remove(id), index.remove(id)); // => true false
   */
  remove(id: number): boolean {
    checkSurplus('VectorIndex.remove', arguments, 1);
    checkNumber('VectorIndex.remove', 'id', id);
    const state = stateOf(this);
    checkIdle('VectorIndex.remove', state);
    return state.shelf.remove(id);
  }

  /**
   * A copy of a vector, if it is there.
   *
   * @example
   * const index = new VectorIndex({ dimensions: 2 });
   * console.log(index.get(index.add([3, 4]))?.join(' ')); // => 3 4
   */
  get(id: number): Float32Array | undefined {
    checkSurplus('VectorIndex.get', arguments, 1);
    checkNumber('VectorIndex.get', 'id', id);
    return stateOf(this).shelf.get(id);
  }

  /**
   * The ids that are stored, ascending.
   *
   * @example
   * const index = new VectorIndex({ dimensions: 1 });
   * index.remove(index.add([[5], [6], [7]]));
   * console.log(index.ids().join(' ')); // => 1 2
   */
  ids(): number[] {
    checkSurplus('VectorIndex.ids', arguments, 0);
    const { shelf } = stateOf(this);
    checkListable('VectorIndex.ids', shelf.size, 1, shelf.size);
    return shelf.ids();
  }

  /**
   * Finds the ids of the `k` nearest vectors exactly, nearest first. Ties go to the lower id.
   *
   * @param queries - one vector, or a matrix with a query in each row
   * @param k - how many to find. If there are fewer, it gives them all.
   * @param options - `filter` and `among`. The result is the best `k` of the ids that both allow.
   *
   * @example
   * const index = new VectorIndex({ dimensions: 1 });
   * index.add([[0], [1], [2], [3]]);
   * console.log(index.search([0], 2, { filter: (id) => id % 2 === 1 }).indices.join(' ')); // => 1 3
   */
  search<T extends Input>(queries: T, k: number, options?: SearchOptions): ByKind<T, Neighbours, Neighbours[]>;
  search(queries: Input, k: number): Neighbours | Neighbours[] {
    const { filter = () => true, among } = optionsAfter<SearchOptions>('VectorIndex.search', arguments, 2, ['filter',
      'among']);
    if (typeof filter !== 'function') refuse('VectorIndex.search', 'filter', 'a function', filter);
    checkSize('VectorIndex.search', 'k', k);
    const isAllowed = (id: number): boolean => {
      const verdict = filter(id);
      if (verdict instanceof Promise) {
        throw new TypeError('VectorIndex.search: the filter must answer at once, but gave a Promise');
      }
      return Boolean(verdict);
    };
    const state = stateOf(this);
    const { shelf, metric } = state;
    return guarded(state, () => {
      const given = vectorsIn('VectorIndex.search', 'queries', queries, shelf.dimensions);
      const store = among === undefined ? wholeStore(shelf, isAllowed) : partialStore(shelf, idsIn(among), isAllowed);
      return searchStore('VectorIndex.search', store, metric, given, k);
    });
  }

  /**
   * The whole index as at most 2^32 bytes, which `fromBytes` opens on any platform.
   *
   * @example
   * console.log(new VectorIndex({ dimensions: 2 }).toBytes().length); // => 36
   */
  toBytes(): Uint8Array {
    checkSurplus('VectorIndex.toBytes', arguments, 0);
    const { metric, shelf } = stateOf(this);
    return writeBytes(metric, shelf);
  }

  /**
   * Throws, since `JSON.stringify` would otherwise lose the whole index in silence. `toBytes` stores it.
   *
   * @example
   * try {
   *   JSON.stringify(new VectorIndex({ dimensions: 2 }));
   * } catch (error) {
   *   console.log(error instanceof TypeError); // => true
   * }
   */
  toJSON(): never {
    throw new TypeError('VectorIndex: an index has no JSON. Store its toBytes(), and open that with fromBytes.');
  }

  /**
   * Opens what `toBytes` gave. It refuses bytes that are cut short, changed, or of a later version.
   *
   * @example
   * const bytes = new VectorIndex({ dimensions: 2, metric: 'dot' }).toBytes();
   * console.log(VectorIndex.fromBytes(bytes).metric); // => dot
   */
  static fromBytes(bytes: Uint8Array | ArrayBuffer): VectorIndex {
    checkSurplus('VectorIndex.fromBytes', arguments, 1);
    const { metric, shelf } = readBytes(bytes);
    const index = new VectorIndex({ dimensions: shelf.dimensions, metric });
    stateOf(index).shelf = shelf;
    return index;
  }
}
