const FAULTS = [
  ['no search for missed values', 'lib/eigenvalues/lanczos.ts', "while (outcome === 'found')",
    "if (outcome === 'found' && basis.found.length === basis.wanted) return undefined; while (outcome === 'found')"],
  ['an index that is not checked, in C', 'src/sparse_product.c', 'if (j >= columns) return 1; y.data[j]',
    'if (j >= columns) continue; y.data[j]'],
  ['duplicates summed out of order', 'lib/base/assemble.ts', 'keys.sort();', 'keys.sort().reverse();'],
  ['a symmetric file with both triangles', 'lib/market/from-matrix-market.ts', 'sides[place] === -side', 'false'],
  ['no null vector looked for', 'lib/systems/condition.ts', 'isDoubtful &&', 'false &&'],
  ['the natural order', 'lib/analysis/elimination-tree.ts', 'minimumDegreeOrder(graph)', 'naturalOrder(n)'],
  ['an update that is left out, in C', 'src/factor_supernodes.c', 'u < f->update_starts[s + 1]',
    'u + (s == 7) < f->update_starts[s + 1]'],
  ['swaps that miss U, in C', 'src/panel_steps.h', '(range){0, width}, 1', '(range){0, 0}, 1'],
  ['a row that is pruned too far, in C', 'src/eliminate_rows.c', 'E->positions[j] > k', 'E->positions[j] >= k'],
  ['old pivots kept whatever they are', 'lib/systems/lu-system.ts', 'if (!serves ||', 'return true; if (!serves ||'],
  ['one block for a triangle', 'lib/analysis/blocks.ts', 'if (blockOf[columnIndices[p]] === NONE) earliest[j] =',
    'earliest[j] = earliest[root]; if (false) earliest[j] ='],
  ['a refused refactor that leaves its factors', 'lib/systems/factorization.ts', 'held.system = undefined;', ''],
  ['quotients in plain precision', 'lib/eigenvalues/modes.ts', '= sum + error', '= sum'],
  ['a residual that is only the recurrence', 'lib/iterative/iterate.ts', "if (ending !== 'converged') return ending;",
    'if (before < Infinity) return ending;'],
];

// No fault is in a TypeScript kernel, and the suites take several times longer on those.
export default FAULTS.map((fault) => [...fault, 'widest']);
