// Seeded properties, and the matrices that they draw.
import test from 'tape';
import { matrix } from '@strided/linalg';
import { randomFrom } from '../../../tools/common/random.ts';

const SEED = Number(process.env.SEED ?? 20261);
export const random = randomFrom(SEED);
export const below = (n) => Math.floor(n * random());
export const filled = (rows, columns, draw = () => 2 * random() - 1) =>
  matrix(rows, columns, Array.from({ length: rows * columns }, draw));
export const integers = (rows, columns) => filled(rows, columns, () => below(19) - 9);

/** Every shape with a side of 0 or 1 comes first. `holds` must give `true` for each thing that it checks. */
export function property(title, holds, runs = 60) {
  test(`linalg: ${title}`, (t) => {
    const edges = [[0, 0], [0, 3], [3, 0], [1, 1], [1, 4], [4, 1]];
    const shapes = [...edges,
      ...Array.from({ length: runs }, () => [1 + below(1 + below(45)), 1 + below(1 + below(45))])];
    t.deepEqual(
      shapes.map((shape) => [...shape, holds(...shape).findIndex((truth) => truth !== true)]).filter(([, , fault]) =>
        fault >= 0
      ),
      [],
      `seed ${SEED}`,
    );
    t.end();
  });
}
