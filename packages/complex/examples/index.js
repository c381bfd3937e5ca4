import { Complex128, Complex128Array, imag, real } from '@strided/complex';

const z = new Complex128Array([1, 2, 3, 4]);
z.set(new Complex128(5, -6), 1);
console.log(z); // => Complex128Array(2) [ 1 + 2i, 5 - 6i ]
const [, second] = z;
console.log(real(second), imag(second)); // => 5 -6
