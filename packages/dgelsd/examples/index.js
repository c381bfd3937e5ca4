import dgelsd from '@strided/dgelsd';

// With two equal columns, any x + y = 2 fits best. This is the shortest such solution.
const A = Float64Array.of(1, 1, 1, 1, 1, 1);
const B = Float64Array.of(1, 2, 3);
const S = new Float64Array(2);
dgelsd('row-major', 3, 2, 1, A, 2, B, 1, S, -1);
console.log(B[0].toFixed(3), B[1].toFixed(3)); // => 1.000 1.000
