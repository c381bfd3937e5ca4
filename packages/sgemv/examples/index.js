import sgemv from '@strided/sgemv';

const A = Float32Array.of(1, 2, 3, 4, 5, 6); // 2 by 3
const y = new Float32Array(2);
sgemv('row-major', 'no-transpose', 2, 3, 1, A, 3, Float32Array.of(1, 0, 2), 1, 0, y, 1);
console.log(y.join(' ')); // => 7 16
