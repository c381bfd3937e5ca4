import dlaset from '@strided/dlaset';

// The identity matrix.
const A = dlaset('row-major', 'all', 3, 3, 0, 1, new Float64Array(9), 3);
console.log(A.join(' ')); // => 1 0 0 0 1 0 0 0 1

// The upper triangle of its trailing 2 by 2 block.
dlaset.ndarray('upper', 2, 2, 7, 5, A, 3, 1, 4);
console.log(A.join(' ')); // => 1 0 0 0 5 7 0 0 5
