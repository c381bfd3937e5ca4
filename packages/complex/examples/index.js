import { Complex128, Complex128Array, imag, real } from '@strided/complex';

const z = new Complex128Array([1, 2, 3, 4]);
z.set(new Complex128(5, -6), 1);
console.log(z); // => Complex128Array(2) [ 1 + 2i, 5 - 6i ]
console.log(real(z.get(1)), imag(z.get(1))); // => 5 -6
