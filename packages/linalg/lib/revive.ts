import { checkSurplus } from '@strided/internal-input';
import type { Matrix } from '@strided/internal-matrix';
import { refuse } from '@strided/internal-strided';
import { matrixIn } from './base/stored.ts';
import { revivePolynomial, type Polynomial } from './fits/polynomial-model.ts';
import { reviveRegression, type Regression } from './fits/regression-model.ts';
import { revivePca, type Pca } from './pca/pca-model.ts';

export type Revivable = Matrix | Pca | Polynomial | Regression;

const REVIVERS: Record<string, (stored: Record<string, unknown>) => Revivable> = {
  Matrix: (stored) => matrixIn('', stored),
  Pca: revivePca,
  Polynomial: revivePolynomial,
  Regression: reviveRegression,
};

/**
 * Makes a `Matrix`, or the result of `pca`, `polynomialFit` or `regression`, from its JSON, with the same numbers. In
 * TypeScript, say which you expect, as in `revive<Regression>(stored)`.
 *
 * @param stored - what `JSON.parse` gave
 *
 * @example
 * const text = JSON.stringify(matrix([[1, NaN]]));
 * console.log(revive(JSON.parse(text)) instanceof Matrix); // => true
 */
export function revive<T extends Revivable = Revivable>(stored: unknown): T {
  checkSurplus('revive', arguments, 1);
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
