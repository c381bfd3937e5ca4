import dgeev from '@strided/dgeev';

// A quarter turn has the eigenvalues i and -i.
const A = Float64Array.of(0, -1, 1, 0);
const WR = new Float64Array(2);
const WI = new Float64Array(2);
const VR = new Float64Array(4);
dgeev('row-major', 'no-vectors', 'compute-vectors', 2, A, 2, WR, WI, null, 2, VR, 2);
console.log(WI[0].toFixed(3), WI[1].toFixed(3)); // => 1.000 -1.000
