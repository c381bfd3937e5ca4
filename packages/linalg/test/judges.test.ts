// The judges of the other tests must be able to fail.
import { testOfTypeScript as test } from './generated.ts';
import { agree } from './helpers.ts';
import { isNear } from './plain-loops.ts';

test('linalg: the judges refuse what is wrong', (t) => {
  const WRONG = [[1, Infinity], [Infinity, 1], [Infinity, -Infinity], [NaN, 1], [1, NaN], [1 + 1e-11, 1]];
  t.deepEqual(WRONG.filter(([actual, expected]) => isNear([actual], [expected]) || agree([actual], [expected])), []);
  t.notOk(agree([1e-300], [0]) || isNear([1], [1, 1]) || agree([1], [1, 1]));
  t.end();
});
