import dlartv from '@strided/dlartv';

// No turn for the first pair, and a quarter turn for the second.
const C = Float64Array.of(1, 0);
const S = Float64Array.of(0, 1);
const X = Float64Array.of(1, 2);
const Y = Float64Array.of(3, 4);
dlartv(2, X, 1, Y, 1, C, S, 1);
console.log(X.join(' '), Y.join(' ')); // => 1 4 3 -2

// The same pairs as two rows of one column-major matrix.
const A = Float64Array.of(1, 3, 2, 4);
dlartv.ndarray(2, A, 2, 0, A, 2, 1, C, 1, 0, S, 1, 0);
console.log(A.join(' ')); // => 1 3 4 -2
