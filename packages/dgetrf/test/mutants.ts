import { LINALG, LINALG_C, LOADERS } from '../../../tools/testing/harness/mutate.ts';

export default [
  ['the last of two equal pivots', `${LINALG}solve/lu.ts`, 'size <= largest', 'size < largest'],
  ['no pivoting', `${LINALG_C}solve/kernels/lu.h`, 'magnitude(column[pivot]) < wanted', 'column[pivot] == 0.0'],
  ['earlier panels not swapped', `${LINALG_C}solve/lu.h`, '(A.columns - 1) / PANEL_WIDTH',
    '(A.columns - 2) / PANEL_WIDTH'],
  ['a status counted within its panel', `${LINALG_C}solve/panels.h`, 'panel.first + status', 'status'],
  ['pivots not copied back', `${LOADERS}wasm/working.ts`, 'operand.use & WRITE &&',
    "operand.use & WRITE && operand.kind !== 'Int32Array' &&", 'wasm'],
];
