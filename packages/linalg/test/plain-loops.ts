// Judges of linalg's results, which use none of its functions. A matrix is { rows, columns, data }.

const asMatrix = (a) => (a.data ? a : { rows: a.length, columns: 1, data: a });

/** The largest absolute value, or NaN if there is one. */
export const largest = (list) => list.reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/** The same shape, and each element within a ratio of the largest, or of 1. Nothing is near NaN or Infinity. */
export function isNear(actual, expected, ratio = 1e-12) {
  const [A, B] = [actual, expected].map(asMatrix);
  const allowed = ratio * Math.max(largest(B.data), 1);
  return A.rows === B.rows && A.columns === B.columns && allowed < Infinity
    && A.data.every((x, k) => Math.abs(x - B.data[k]) <= allowed);
}

export function multiply(A, b) {
  const B = asMatrix(b);
  const data = new Float64Array(A.rows * B.columns);
  for (let i = 0; i < A.rows; i++) {
    for (let j = 0; j < B.columns; j++) {
      for (let k = 0; k < A.columns; k++) {
        data[i * B.columns + j] += A.data[i * A.columns + k] * B.data[k * B.columns + j];
      }
    }
  }
  return b.data ? { rows: A.rows, columns: B.columns, data } : data;
}

export function transpose({ rows, columns, data }) {
  return { rows: columns, columns: rows, data: data.map((_, k) => data[(k % rows) * columns + Math.floor(k / rows)]) };
}

/** Bareiss's elimination, whose divisions are all exact. */
export function exactDeterminant({ rows: n, data }) {
  const A = Array.from({ length: n }, (_, i) => Array.from(data.subarray(i * n, (i + 1) * n), BigInt));
  let sign = 1n;
  let previous = 1n;
  for (let k = 0; k < n; k++) {
    const pivot = A.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (pivot < 0) return 0;
    if (pivot !== k) [A[k], A[pivot], sign] = [A[pivot], A[k], -sign];
    for (let i = k + 1; i < n; i++) {
      for (let j = k + 1; j < n; j++) A[i][j] = (A[i][j] * A[k][k] - A[i][k] * A[k][j]) / previous;
    }
    previous = A[k][k];
  }
  return Number(sign * previous);
}
