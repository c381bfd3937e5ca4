import { checkEnd } from '@strided/internal-input';
import { refuse } from '@strided/internal-strided';
import { revivePca, type Pca } from '../models/pca.ts';
import { revivePolynomial, type Polynomial } from '../models/polynomial.ts';
import { reviveRegression, type Regression } from '../models/regression.ts';
import type { Matrix } from '../values/matrix-class.ts';
import { matrixIn } from '../values/stored.ts';

export type Revivable = Matrix | Pca | Polynomial | Regression;

const REVIVERS: Record<string, (stored: Record<string, unknown>) => Revivable> = {
  Matrix: (stored) => matrixIn('', stored),
  Pca: revivePca,
  Polynomial: revivePolynomial,
  Regression: reviveRegression,
};

/**
 * Makes a `Matrix`, or the result of `pca`, `polynomialFit` or `regression`, from its JSON, with the same bits. In
 * TypeScript, say which you expect, as in `revive<Regression>(stored)`.
 *
 * @param stored - what `JSON.parse` gave
 *
 * @example
 * const text = JSON.stringify(matrix([[1, NaN]]));
 * console.log(revive(JSON.parse(text)) instanceof Matrix); // => true
 */
export function revive<T extends Revivable = Revivable>(stored: unknown): T {
  checkEnd('revive', arguments, 1);
  if (typeof stored !== 'object' || stored === null) {
    refuse('revive', 'stored', 'the object that JSON.parse gave', stored);
  }
  const { type, version } = stored as { type?: string; version?: unknown };
  if (!Object.keys(REVIVERS).includes(type as string)) {
    refuse('revive', 'stored.type', `one of '${Object.keys(REVIVERS).join("', '")}'`, type);
  }
  if (typeof version === 'number' && version > 1) {
    throw new RangeError(`revive: stored.version is ${version}, which only a later release can open; this one opens 1`);
  }
  if (version !== 1) refuse('revive', 'stored.version', '1', version, RangeError);
  return REVIVERS[type as string](stored as Record<string, unknown>) as T;
}
