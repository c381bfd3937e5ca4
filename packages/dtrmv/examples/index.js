import dtrmv from '@strided/dtrmv';

const A = Float64Array.of(
  1,
  2,
  3,
  0,
  4,
  5,
  0,
  0,
  6,
);
const x = Float64Array.of(1, 1, 1);
dtrmv('row-major', 'upper', 'no-transpose', 'non-unit', 3, A, 3, x, 1);
console.log(x.join(' ')); // => 6 9 6

// The transpose of the trailing 2 by 2 block, times the last two elements of x.
dtrmv.ndarray('upper', 'transpose', 'non-unit', 2, A, 3, 1, 4, x, 1, 1);
console.log(x.join(' ')); // => 6 36 81
