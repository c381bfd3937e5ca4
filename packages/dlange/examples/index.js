import dlange from '@strided/dlange';

const A = Float64Array.of(
  1,
  -2,
  -2,
  4,
  0,
  12,
);
console.log(dlange('row-major', 'one', 3, 2, A, 2)); // => 18
console.log(dlange('row-major', 'frobenius', 3, 2, A, 2)); // => 13

// The first column alone.
console.log(dlange.ndarray('max', 3, 1, A, 2, 1, 0)); // => 2
