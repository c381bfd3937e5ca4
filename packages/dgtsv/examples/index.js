import dgtsv from '@strided/dgtsv';

const DL = Float64Array.of(1, 1);
const D = Float64Array.of(0, 2, 3);
const DU = Float64Array.of(4, 5);
const B = Float64Array.of(8, 20, 11);
dgtsv('row-major', 3, 1, DL, D, DU, B, 1);
console.log(B[0].toFixed(3), B[1].toFixed(3), B[2].toFixed(3)); // => 1.000 2.000 3.000
