import iladlr from '@strided/iladlr';

const A = Float64Array.of(
  1,
  2,
  3,
  0,
  0,
  0,
);
console.log(iladlr('row-major', 3, 2, A, 2)); // => 1

// Swapping the sizes and the strides finds the last non-zero column.
console.log(iladlr.ndarray(2, 3, A, 1, 2, 0)); // => 1
