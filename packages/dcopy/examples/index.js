import dcopy from '@strided/dcopy';

const x = Float64Array.of(1, 2, 3);
const y = new Float64Array(3);
dcopy(3, x, 1, y, 1);
console.log(y[0], y[1], y[2]); // => 1 2 3
