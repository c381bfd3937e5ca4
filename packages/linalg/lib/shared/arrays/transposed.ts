import { cells, type Dense } from '@strided/internal-input';
import { runKernel } from '@strided/internal-strided';
import { transposition } from '../../kernels/transposition.ts';
import { Matrix } from '../../values/matrix-class.ts';

export function transposed({ rows: M, columns: N, data }: Dense): Matrix {
  const turned = cells('transpose', N, M);
  if (turned.length > 0) runKernel(transposition, turned.length, M, N, data, N, 1, 0, turned, 1, M, 0);
  return new Matrix(N, M, turned);
}
