// Recognises a triangular matrix, for which several jobs have a shorter way.
import type { View } from '@strided/internal-algorithms';

export function isUpperTriangular({ data, offset, rows, down, across }: View): boolean {
  for (let i = 1; i < rows; i++) {
    for (let j = 0, p = offset + i * down; j < i; j++, p += across) if (data[p] !== 0) return false;
  }
  return true;
}
