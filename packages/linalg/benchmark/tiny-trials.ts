// The calls that most programs make: those of order 3 to 6, beside ml-matrix's.
import { count, random, type Problem, type Trial } from '../../../tools/bench/cases.ts';
import { numbersIn, type Library, type Ml } from './sides.ts';

/** Each side gets ready outside the clock, from two square matrices and a column, and gives the call. */
interface Tiny {
  ours(linalg: Library, A: number[][], B: number[][], x: number[][]): () => unknown;
  theirs(ml: Ml, A: number[][], B: number[][], x: number[][]): () => unknown;
  isNew?: boolean;
}

const mlProduct: Tiny['theirs'] = ({ Matrix }, ...rows) => {
  const [A, B] = rows.map((own) => new Matrix(own));
  return () => A.mmul(B);
};

const CALLS: Record<string, Tiny> = {
  multiply: {
    ours({ matrix, multiply }, ...rows) {
      const [A, B] = rows.map((own) => matrix(own));
      return () => multiply(A, B);
    },
    theirs: mlProduct,
  },
  'multiply with into': {
    ours({ matrix, multiply }, ...rows) {
      const [A, B] = rows.map((own) => matrix(own));
      const into = matrix(A);
      return () => multiply(A, B, { into });
    },
    theirs: mlProduct,
    isNew: true,
  },
  solve: {
    ours({ matrix, solve }, ...rows) {
      const [A, , b] = rows.map((own) => matrix(own));
      return () => solve(A, b);
    },
    theirs({ Matrix, solve }, ...rows) {
      const [A, , b] = rows.map((own) => new Matrix(own));
      return () => solve(A, b);
    },
  },
  inverse: {
    ours({ matrix, inverse }, rows) {
      const A = matrix(rows);
      return () => inverse(A);
    },
    theirs({ Matrix, inverse }, rows) {
      const A = new Matrix(rows);
      return () => inverse(A);
    },
  },
};

/** One prediction and one update, with 4 states and 2 measurements. */
const KALMAN: Tiny = {
  ours({ add, identity, inverse, matrix, multiply, subtract, transpose }, transition, observation, state) {
    const [F, H, x, z] = [transition, observation.slice(2), state, state.slice(2)].map((own) => matrix(own));
    const [P, Q, I, R] = [4, 4, 4, 2].map((n) => identity(n));
    return () => {
      const guess = multiply(F, x);
      const doubt = add(multiply(multiply(F, P), transpose(F)), Q);
      const cross = multiply(doubt, transpose(H));
      const K = multiply(cross, inverse(add(multiply(H, cross), R)));
      return multiply(multiply(subtract(I, multiply(K, H)), doubt),
        add(guess, multiply(K, subtract(z, multiply(H, guess)))));
    };
  },
  theirs({ Matrix, inverse }, transition, observation, state) {
    const [F, H, x, z] = [transition, observation.slice(2), state, state.slice(2)].map((own) => new Matrix(own));
    const [P, Q, I, R] = [4, 4, 4, 2].map((n) => Matrix.eye(n));
    return () => {
      const guess = F.mmul(x);
      const doubt = F.mmul(P).mmul(F.transpose()).add(Q);
      const cross = doubt.mmul(H.transpose());
      const K = cross.mmul(inverse(H.mmul(cross).add(R)));
      return Matrix.sub(I, K.mmul(H)).mmul(doubt).mmul(Matrix.add(guess, K.mmul(Matrix.sub(z, H.mmul(guess)))));
    };
  },
};

function problem({ ours, theirs }: Tiny, n: number): Problem {
  const [A, B, x] = [n, n, 1].map((columns) => Array.from({ length: n }, () => [...random(columns)]));
  return {
    label: count(n, n),
    args: [],
    callIn: (linalg: Library) => [ours(linalg, A, B, x)],
    answer: numbersIn,
    tolerance: 1e-7,
    peers: { 'ml-matrix': (peers) => [theirs(peers.require('ml-matrix'), A, B, x)] },
  };
}

function trial(name: string, tiny: Tiny, n: number): Trial {
  const { isNew } = tiny;
  const make = (): Problem => problem(tiny, n);
  return { section: 'friendly', case: name, group: count(n), make, comparisons: [['strided', 'ml-matrix']], isNew };
}

export const tinyTrials: Trial[] = [
  ...Object.entries(CALLS).flatMap(([name, tiny]) => [3, 4, 6].map((n) => trial(name, tiny, n))),
  trial('Kalman step', KALMAN, 4),
];
