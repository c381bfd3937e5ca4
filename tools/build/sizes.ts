// How large a package is, and may be.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { filesIn, type Package } from '../common/workspace.ts';

/** In bytes: installed, and in a minified and gzipped bundle of the default build and of `/js`. */
export interface Sizes {
  installed: number;
  browser: number;
  js: number;
}

const ONE_PASS = ['daxpy', 'dcopy', 'ddot', 'deuclidean', 'dlange', 'dlartv', 'dlaset', 'dnrm2', 'dscal', 'dtrmv',
  'iladlr', 'sdot', 'zlacgv'];
const DECOMPOSITIONS = ['dgecon', 'dgeev', 'dgelsd', 'dgeqrf', 'dgesdd', 'dorgqr', 'dsyevd'];

/** A budget only catches an accident. If one is in the way of plain code, raise it. */
export function budgetOf({ name }: Package): Sizes {
  if (name === 'linalg') return { installed: 5e6, browser: 200e3, js: 64e3 };
  if (name === 'sparse') return { installed: 3e6, browser: 110e3, js: 55e3 };
  if (name === 'search') return { installed: 1.5e6, browser: 30e3, js: 15e3 };
  if (ONE_PASS.includes(name)) return { installed: 1e6, browser: 10e3, js: 5e3 };
  if (DECOMPOSITIONS.includes(name)) return { installed: 3e6, browser: 60e3, js: 16e3 };
  return { installed: 1.5e6, browser: 30e3, js: 8e3 };
}

/** The size of a bundle of these names, or of all. */
export async function bundledSize(id: string, project: string, names?: string): Promise<number> {
  const contents = `import ${names ? `{ ${names} }` : '* as all'} from '${id}'; console.log(${names ?? 'all'});`;
  const stdin = { contents, resolveDir: project };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false });
  return gzipSync(outputFiles[0].contents).length;
}

/** The sizes of a package that is installed in a project. */
export async function sizesOf(pkg: Package, project: string): Promise<Sizes> {
  const id = `@strided/${pkg.name}`;
  const files = filesIn(join(project, 'node_modules', id));
  return {
    installed: files.reduce((sum, file) => sum + statSync(file).size, 0),
    browser: await bundledSize(id, project),
    js: await bundledSize(pkg.hasKernels ? `${id}/js` : id, project),
  };
}
