import zlacgv from '@strided/zlacgv';

// 1 + 2i, 3 + 4i and 5 + 6i. A Complex128Array works the same way.
const zx = Float64Array.of(1, 2, 3, 4, 5, 6);
zlacgv(2, zx, 2);
console.log(zx.join(' ')); // => 1 -2 3 4 5 -6

// The middle element alone.
zlacgv.ndarray(1, zx, 1, 1);
console.log(zx.join(' ')); // => 1 -2 3 -4 5 -6
