import { checkSize, refuse } from '@strided/internal-strided';
import { makeMemory } from '../../internal-native/lib/wasm/attempt.ts';
import { ARENA, HEADER, PAGE, aligned, type Arena } from '../../internal-native/lib/wasm/layout.ts';

const MOST_BYTES = 2 ** 31;

/**
 * Scratch for any routine, and the most that is added for the sides of a large matrix. Untouched pages cost nothing.
 */
const SCRATCH = 2 ** 22;
const MOST_WORKSPACE = 2 ** 26;

/** A buffer of at least `bytes` bytes whose first `end` are the kernels' own; undefined without WebAssembly. */
function arenaBuffer(end: number, bytes: number): ArrayBuffer | undefined {
  const memory = makeMemory(Math.ceil(bytes / PAGE), false);
  if (!memory) return undefined;
  return Object.defineProperty(memory.buffer, ARENA, { value: { memory, start: HEADER, end } satisfies Arena });
}

/**
 * Makes one zeroed `Float64Array` for each length, all in one WebAssembly memory that never grows.
 * A call whose arrays all come from one `allocate` runs on WebAssembly where they lie, unless it is a decomposition
 * whose scratch does not fit beside them.
 *
 * @param lengths - the number of elements in each array
 * @returns the arrays, each aligned to 64 bytes
 * @throws TypeError if a length is not an integer
 * @throws RangeError if a length is negative, or the arrays take more than 2 GB together
 *
 * @example
 * const [A, x] = allocate(6, 3);
 * console.log(A.length, x.length, A.buffer === x.buffer); // => 6 3 true
 */
export function allocate<Lengths extends number[]>(...lengths: Lengths): { [K in keyof Lengths]: Float64Array } {
  lengths.forEach((length, k) => checkSize('allocate', `lengths[${k}]`, length));
  const bytes = lengths.reduce((sum, length) => sum + aligned(8 * length), 0);
  if (bytes > MOST_BYTES) refuse('allocate', 'the total in bytes', 'at most 2^31', bytes, RangeError);

  const reserved = HEADER + SCRATCH + Math.min(2 * bytes, MOST_WORKSPACE);
  const arena = arenaBuffer(reserved, reserved + bytes);
  const buffer = arena ?? new ArrayBuffer(bytes);
  let next = arena ? reserved : 0;
  return lengths.map((length) => {
    const array = new Float64Array(buffer, next, length);
    next += aligned(8 * length);
    return array;
  }) as { [K in keyof Lengths]: Float64Array };
}
