import daxpy from '@strided/daxpy';

const x = Float64Array.of(1, 2, 3);
const y = Float64Array.of(10, 20, 30);
daxpy(3, 2, x, 1, y, 1);
console.log(y[0], y[1], y[2]); // => 12 24 36
