// Finds the modes of a plate. In a project, this import is '@strided/sparse'.
import {
  add,
  diagonal,
  identity,
  kronecker,
  multiply,
  scale,
  select,
  symmetricEigen,
} from '../../packages/sparse/dist/browser.mjs';

/** Second differences along a line of n points. */
function line(n) {
  const beside = new Float64Array(n - 1).fill(1);
  return add(scale(identity(n), -2), add(diagonal(beside, { offset: 1 }), diagonal(beside, { offset: -1 })));
}

function modesOf(width, height, inside) {
  const laplacian = add(
    kronecker(identity(height), line(width)),
    kronecker(line(height), identity(width)),
  );
  // All that is not inside is clamped.
  const C = select(laplacian, { columns: inside });
  const K = multiply(C, C, { transposeA: true });
  return symmetricEigen(K, { smallest: 12 });
}

onmessage = ({ data: { width, height, inside } }) => {
  const start = performance.now();
  const modes = modesOf(width, height, inside);
  postMessage({ ...modes, time: performance.now() - start, source: String(modesOf) });
};
