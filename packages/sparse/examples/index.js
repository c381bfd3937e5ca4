import { cholesky, sparse } from '@strided/sparse';

// Two springs in a row, from a wall, with a pull on the end
const K = sparse(2, 2, [[0, 0, 1], [0, 0, 1], [0, 1, -1], [1, 0, -1], [1, 1, 1]]);
const x = cholesky(K).solve([0, 1]);
console.log(x[0].toFixed(9), x[1].toFixed(9)); // => 1.000000000 2.000000000
