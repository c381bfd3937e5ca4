import dpotrf from '@strided/dpotrf';

const A = Float64Array.of(4, 0, 2, 10); // The lower triangle of [[4, 2], [2, 10]].
const status = dpotrf('row-major', 'lower', 2, A, 2);
console.log(status, A.join(' ')); // => 0 2 0 1 3
