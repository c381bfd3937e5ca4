import dnrm2 from '@strided/dnrm2';

const x = Float64Array.of(2, 3, 6);
console.log(dnrm2(3, x, 1)); // => 7
