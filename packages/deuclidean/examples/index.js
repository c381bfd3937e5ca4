import deuclidean from '@strided/deuclidean';

const x = Float64Array.of(1, 2, 3);
const y = Float64Array.of(4, 6, 3);
console.log(deuclidean(3, x, 1, y, 1)); // => 5

// Rows 0 and 2 of a 3 by 2 matrix.
const points = Float64Array.of(0, 0, 9, 9, 5, 12);
console.log(deuclidean.ndarray(2, points, 1, 0, points, 1, 4)); // => 13
