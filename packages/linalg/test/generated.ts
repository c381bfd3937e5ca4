// Seeded tests and properties, and the matrices that they draw. Each test and each case has a stream of its own.
import tape from 'tape';
import { matrix } from '@strided/linalg';
import { poisonUnclearedMemory } from '../../../tools/testing/harness/poison.ts';
import { below, random, seededSuite } from '../../../tools/testing/suites/seeded.ts';

poisonUnclearedMemory();

export { below, random };
export const { test, testOfTypeScript, property } = seededSuite(tape, 'linalg');

export const filled = (rows, columns, draw = () => 2 * random() - 1) =>
  matrix(rows, columns, Array.from({ length: rows * columns }, draw));
export const integers = (rows, columns) => filled(rows, columns, () => below(19) - 9);
