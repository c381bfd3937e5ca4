import dsyrk from '@strided/dsyrk';

const A = Float64Array.of(1, 2, 3, 4);
const C = Float64Array.of(0, 0, 0, 0);
dsyrk('row-major', 'upper', 'no-transpose', 2, 2, 1, A, 2, 0, C, 2);
console.log(C[0], C[1], C[2], C[3]); // => 5 11 0 25
