import dscal from '@strided/dscal';

const x = Float64Array.of(1, 2, 3);
dscal(3, 2, x, 1);
console.log(x[0], x[1], x[2]); // => 2 4 6
