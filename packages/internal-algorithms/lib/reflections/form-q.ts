// Writes out the first columns of Q, over its reflections.
import { get, set, setIdentity } from '../basics/lines.ts';
import { scale } from '../basics/scale.ts';
import { block, type View } from '../basics/view.ts';
import { BLOCK_REFLECTIONS, applyQ } from './block.ts';
import { reflect } from './reflection.ts';

function formLeaf(V: View, tau: View): void {
  for (let j = V.columns - 1; j >= 0; j--) {
    reflect(get(tau, j), V, j, j, V, j + 1);
    // Column j becomes that of H, which is e_j - tau*[1; v].
    scale(0, block(V, 0, j, j, 1));
    set(V, j, j, 1 - get(tau, j));
    scale(-get(tau, j), block(V, j + 1, j, V.rows - j - 1, 1));
  }
}

/** A := the first columns of Q, from the reflections that A holds, one for each tau. It needs BLOCK_WORKSPACE. */
export function formQ(A: View, tau: View): void {
  const count = tau.rows;
  // The columns past the reflections start as those of the identity.
  scale(0, block(A, 0, count, count));
  setIdentity(block(A, count, count));
  // The last reflections come first, since they touch only the bottom right corner.
  for (let end = count; end > 0; end -= BLOCK_REFLECTIONS) {
    const j = Math.max(end - BLOCK_REFLECTIONS, 0);
    const panel = block(A, j, j, A.rows - j, end - j);
    applyQ(false, panel, block(tau, j, 0), block(A, j, end));
    formLeaf(panel, block(tau, j, 0));
    scale(0, block(A, 0, j, j, end - j));
  }
}
