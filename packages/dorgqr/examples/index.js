import dorgqr from '@strided/dorgqr';

// The reflection that dgeqrf makes of the column [3, 4].
const A = Float64Array.of(-5, 0, 0.5, 0);
const TAU = Float64Array.of(1.6);
dorgqr('row-major', 2, 2, 1, A, 2, TAU);
console.log(A[0].toFixed(3), A[1].toFixed(3)); // => -0.600 -0.800
