import dgecon from '@strided/dgecon';

// What dgetrf makes of [[1, 2], [3, 4]], whose one norm is 6.
const A = Float64Array.of(3, 4, 1 / 3, 2 / 3);
const rcond = dgecon('row-major', 'one', 2, A, 2, 6);
console.log(rcond.toFixed(3)); // => 0.048
