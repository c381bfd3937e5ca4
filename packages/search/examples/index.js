import { VectorIndex } from '@strided/search';

const index = new VectorIndex({ dimensions: 2, metric: 'cosine' });
index.add([[0, 5], [3, 4], [9, 0]]);
console.log(index.search([1, 0], 2).indices.join(' ')); // => 2 1
