import ddot from '@strided/ddot';

const x = Float64Array.of(1, 2, 3);
const y = Float64Array.of(4, 5, 6);
console.log(ddot(3, x, 1, y, 1)); // => 32
