import dgbsv from '@strided/dgbsv';

const AB = Float64Array.of(0, 0, 0, 0, 4, 5, 0, 2, 3, 1, 1, 0);
const IPIV = new Int32Array(3);
const B = Float64Array.of(8, 20, 11);
dgbsv('row-major', 3, 1, 1, 1, AB, 3, IPIV, B, 1);
console.log(B[0].toFixed(3), B[1].toFixed(3), B[2].toFixed(3)); // => 1.000 2.000 3.000
