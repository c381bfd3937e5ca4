export { backend } from './backend.ts';
export { VectorIndex } from './vector-index.ts';
