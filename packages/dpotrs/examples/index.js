import dpotrs from '@strided/dpotrs';

const L = Float64Array.of(2, 0, 1, 3); // What dpotrf makes of [[4, 2], [2, 10]].
const b = Float64Array.of(8, 22);
dpotrs('row-major', 'lower', 2, 1, L, 2, b, 1);
console.log(b.join(' ')); // => 1 2
