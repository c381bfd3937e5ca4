import sgemm from '@strided/sgemm';

const A = Float32Array.of(1, 2, 3, 4);
const B = Float32Array.of(5, 6, 7, 8);
const C = new Float32Array(4);
sgemm('row-major', 'no-transpose', 'no-transpose', 2, 2, 2, 1, A, 2, B, 2, 0, C, 2);
console.log(C.join(' ')); // => 19 22 43 50
