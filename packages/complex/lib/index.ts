export { Complex128Array } from './array.ts';
export { Complex128, imag, real } from './number.ts';
