// The scratch of the TypeScript kernels. A kernel reserves all of it before its first write, so a call that does not
// fit in memory is refused with no array changed.
import { view, type View } from './view.ts';

/** Doubles for the multiply: the sums of one tile, and two packed blocks. */
const PACKED = 16 + 2 * 128 * 256;

/** A workspace of more doubles than this, which is 2 MB, is let go after its call. */
const KEPT_WORKSPACE = 2 ** 18;

const NONE = /* @__PURE__ */ new Float64Array(0);

const scratch = { packed: NONE, workspace: NONE, taken: 0 };

function allocate(routine: string, doubles: number): Float64Array<ArrayBuffer> {
  try {
    return new Float64Array(doubles);
  } catch {
    throw new RangeError(`${routine}: scratch must fit in memory`);
  }
}

/** A kernel that may multiply matrices calls this first. */
export function reserve(routine: string): void {
  if (scratch.packed === NONE) scratch.packed = allocate(routine, PACKED);
}

export function packedBlocks(): Float64Array {
  return scratch.packed;
}

/** Runs a kernel that also takes workspace, of at most `doubles` elements. */
export function withWorkspace(routine: string, doubles: number, kernel: () => number): number {
  reserve(routine);
  if (scratch.workspace.length < doubles) scratch.workspace = allocate(routine, doubles);
  scratch.taken = 0;
  const result = kernel();
  if (doubles > KEPT_WORKSPACE) scratch.workspace = NONE;
  return result;
}

/** Takes a column-major matrix from the workspace, until the kernel ends. It holds stale values. */
export function take(rows: number, columns = 1): View {
  const taken = view(rows, columns, scratch.workspace, 1, rows, scratch.taken);
  scratch.taken += rows * columns;
  if (scratch.taken > scratch.workspace.length) throw new Error('A kernel took more scratch than it reserved');
  return taken;
}

/** Gives back a matrix, and all that was taken after it. */
export function giveBack(taken: View): void {
  scratch.taken = taken.offset;
}

/** The elements of a vector that `take` gave. */
export function elementsOf({ data, offset, rows }: View): Float64Array {
  return data.subarray(offset, offset + rows);
}
