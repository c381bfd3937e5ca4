import { allocate } from '@strided/memory';

const [A, x] = allocate(9, 3);
console.log(A.length, x.length, A.buffer === x.buffer); // => 9 3 true
