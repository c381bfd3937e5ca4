// Arrays that no user ever sees. Memory for a new array takes as long as a 3 by 3 solve, so small ones are cut from one
// buffer, as Node's own buffers are. No cell is handed out twice.

const POOL_LENGTH = 1024;

const pool = { buffer: /* @__PURE__ */ new ArrayBuffer(0), used: POOL_LENGTH };

/** So many zeros. */
export function temporary(length: number): Float64Array {
  if (length > POOL_LENGTH / 8) return new Float64Array(length);
  if (pool.used + length >= POOL_LENGTH) {
    pool.buffer = new ArrayBuffer(8 * POOL_LENGTH);
    pool.used = 0;
  }
  const array = new Float64Array(pool.buffer, 8 * pool.used, length);
  pool.used += length;
  return array;
}

export function temporaryCopy(data: Float64Array): Float64Array {
  const copy = temporary(data.length);
  copy.set(data);
  return copy;
}
