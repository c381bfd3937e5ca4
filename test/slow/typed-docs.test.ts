// Type-checks the docs' examples against the packed declarations, strictly, with the newest and oldest TypeScript.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import test from 'tape';
import { kit } from '../../tools/common/kit.ts';
import { attempt } from '../../tools/common/process.ts';
import { ROOT, packages, write } from '../../tools/common/workspace.ts';
import { DOCUMENTS, blocksOf, examplesOf } from '../../tools/testing/harness/markdown.ts';
import { complaint, project } from '../../tools/testing/harness/project.ts';

const [, OLDEST] = /TypeScript (\d+\.\d+) and later/.exec(readFileSync(join(ROOT, 'docs/installing.md'), 'utf8'));
const COMPILERS = {
  newest: join(ROOT, 'node_modules/typescript'),
  [OLDEST]: join(await kit('oldest-typescript', { typescript: `~${OLDEST}` }), 'node_modules/typescript'),
};
const dir = await project();

/** Programs that were written against earlier releases. */
const RELEASED = `
  import { Complex128Array } from '@strided/complex';
  import * as linalg from '@strided/linalg';
  for (const z of new Complex128Array(1)) console.log(z.re.toFixed());
  console.log([...linalg.eigen([[1]]).values].map(({ im }) => im.toFixed()));
  const list = [linalg.identity(2), linalg.identity(2)];
  const results: linalg.Matrix[] = [list.reduce(linalg.multiply), ...Array.from(list, linalg.inverse)];
  console.log(results, list.map(linalg.cholesky)[0].L.rows, list.map(linalg.symmetricEigen)[0].values.length);
  const fit: (A: number[][], b: number[], index: number) => { x: Float64Array } = linalg.leastSquares;
  console.log(fit);
  // @ts-expect-error
  linalg.leastSquares([[1]], [1], { weights: [1] });`;

const sources = { 'released.mts': RELEASED, 'released.cts': RELEASED };
for (const file of DOCUMENTS) {
  blocksOf(file).forEach(({ language, code }, k) => {
    // A git install leads to the same declarations, and a configuration uses none of them.
    if (!['js', 'ts'].includes(language) || !code.includes("'@strided/")) return;
    sources[`${relative(ROOT, file).replaceAll('/', '-')}-${k}.${code.includes('require(') ? 'cjs' : 'mts'}`] = code;
  });
}
for (const pkg of packages) {
  sources[`${pkg.name}-comments.mts`] = examplesOf(pkg);
  sources[`${pkg.name}-example.mts`] = readFileSync(join(pkg.dir, 'examples/index.js'), 'utf8');
}
for (const [file, code] of Object.entries(sources)) write(join(dir, file), code);

for (const [version, home] of Object.entries(COMPILERS)) {
  test(`the docs' examples compile with TypeScript ${version}`, async (t) => {
    // Today's declarations of Node's modules are beyond the oldest compiler.
    const isNewest = version === 'newest';
    const files = Object.keys(sources).filter((file) => isNewest || !sources[file].includes("'node:"));
    const flags = ['--noEmit', '--strict', '--allowJs', '--checkJs', '--target', 'es2022', '--module', 'node16'];
    const node = isNewest ? ['--types', 'node', '--typeRoots', join(ROOT, 'node_modules/@types')] : [];
    const args = [join(home, 'bin/tsc'), ...flags, ...node, ...files];
    t.equal(complaint(await attempt(process.execPath, args, { cwd: dir })), '', `${files.length} files`);
  });
}
