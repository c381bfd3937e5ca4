// A matrix times a vector. Both forms take four lines of A at once, so that the vector is read a quarter as often.
import { runsDown, type Reals } from '@strided/internal-strided';
import { scale } from '../basics/scale.ts';
import { at, type View } from '../basics/view.ts';

function dots(alpha: number, A: View<Reals>, x: View<Reals>, y: View<Reals>): void {
  const { data: a, rows, columns, down, across } = A;
  const { data: xs, down: xStep } = x;
  const { data: ys, down: yStep } = y;
  let i = 0;
  for (; i + 4 <= rows; i += 4) {
    let t0 = 0;
    let t1 = 0;
    let t2 = 0;
    let t3 = 0;
    for (let j = 0, p = at(A, i, 0), q = x.offset; j < columns; j++, p += across, q += xStep) {
      const factor = xs[q];
      let r = p;
      t0 += a[r] * factor;
      t1 += a[r += down] * factor;
      t2 += a[r += down] * factor;
      t3 += a[r + down] * factor;
    }
    let r = at(y, i, 0);
    ys[r] += alpha * t0;
    ys[r += yStep] += alpha * t1;
    ys[r += yStep] += alpha * t2;
    ys[r + yStep] += alpha * t3;
  }
  for (; i < rows; i++) {
    let sum = 0;
    for (let j = 0, p = at(A, i, 0), q = x.offset; j < columns; j++, p += across, q += xStep) sum += a[p] * xs[q];
    ys[at(y, i, 0)] += alpha * sum;
  }
}

function axpys(alpha: number, A: View<Reals>, x: View<Reals>, y: View<Reals>): void {
  const { data: a, rows, columns, down, across } = A;
  const { data: xs, down: xStep } = x;
  const { data: ys, down: yStep } = y;
  let j = 0;
  for (; j + 4 <= columns; j += 4) {
    const k = at(x, j, 0);
    const x0 = alpha * xs[k];
    const x1 = alpha * xs[k + xStep];
    const x2 = alpha * xs[k + 2 * xStep];
    const x3 = alpha * xs[k + 3 * xStep];
    for (let i = 0, p = at(A, 0, j), q = y.offset; i < rows; i++, p += down, q += yStep) {
      let r = p;
      ys[q] += (a[r] * x0 + a[r += across] * x1) + (a[r += across] * x2 + a[r + across] * x3);
    }
  }
  for (; j < columns; j++) {
    const factor = alpha * xs[at(x, j, 0)];
    for (let i = 0, p = at(A, 0, j), q = y.offset; i < rows; i++, p += down, q += yStep) ys[q] += a[p] * factor;
  }
}

/** y := alpha*A*x + beta*y, for an A that is not empty. */
export function gemv(alpha: number, A: View<Reals>, x: View<Reals>, beta: number, y: View<Reals>): void {
  scale(beta, y);
  if (alpha === 0) return;
  if (runsDown(A.rows, A.columns, A.down, A.across)) axpys(alpha, A, x, y);
  else dots(alpha, A, x, y);
}
