import { counting } from '../../../tools/testing/spoil.ts';

export function definition(N, X, strideX, offsetX, Y, strideY, offsetY, C, strideC, offsetC, S, strideS, offsetS) {
  for (let i = 0; i < N; i++) {
    const ix = offsetX + i * strideX, iy = offsetY + i * strideY;
    const c = C[offsetC + i * strideC], s = S[offsetS + i * strideS];
    [X[ix], Y[iy]] = [c * X[ix] + s * Y[iy], c * Y[iy] - s * X[ix]];
  }
  return X;
}

export const samples = {
  main: () => ({
    N: 5,
    X: counting(9),
    strideX: 2,
    Y: counting(5),
    strideY: 1,
    C: counting(13),
    S: counting(13),
    strideCS: 3,
  }),
  ndarray: () => ({
    N: 5,
    X: counting(10),
    strideX: 2,
    offsetX: 1,
    Y: counting(7),
    strideY: 1,
    offsetY: 2,
    C: counting(13),
    strideC: 3,
    offsetC: 0,
    S: counting(8),
    strideS: 1,
    offsetS: 3,
  }),
};
