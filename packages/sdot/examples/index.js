import sdot from '@strided/sdot';

const x = Float32Array.of(1, 2, 3);
const y = Float32Array.of(4, 5, 6);
console.log(sdot(3, x, 1, y, 1)); // => 32
