// What a bundle takes from the build: its WebAssembly, and the sources of the routines that a friendly package calls.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { routines, type Package } from '../common/workspace.ts';
import { nativeVersion } from './headers.ts';
import { familiesOf, kernels, type Kernel } from './kernels.ts';
import { encode, moduleOf } from './wasm.ts';

/** The kernel that a file describes. Only the end of its path counts, since the tests bundle copies. */
export function kernelIn(file: string): Kernel | undefined {
  const tail = (path: string): string => path.split(/[\\/]/).slice(-3).join();
  return kernels.find(({ description }) => tail(description) === tail(file));
}

/** The family of a kernel that a package's sources reach, but that none of its functions uses. */
const UNUSED = 'unused';

function familyOf(pkg: Package, file: string): string {
  const name = kernelIn(file)?.name ?? '';
  return Object.entries(familiesOf(pkg)).find(([, names]) => names.includes(name))?.[0] ?? UNUSED;
}

/** Gives each kernel its family's module. Each is a constant of its own, so a user's bundler drops the unused ones. */
function modules(pkg: Package, isEmpty: boolean): Plugin {
  const namespace = 'webassembly';
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: /^@strided\/internal-native\/module$/ },
        ({ importer }) => ({ namespace, path: familyOf(pkg, importer) }));
      build.onLoad({ filter: /./, namespace }, ({ path }) => {
        const text = isEmpty || path === UNUSED ? '' : encode(readFileSync(moduleOf(pkg, path)));
        return { contents: `export const wasm = { text: ${JSON.stringify(text)} };` };
      });
    },
  };
}

/** esbuild's options for the sources of a package with kernels. */
export function embedding(pkg: Package, hasWebAssembly = true): BuildOptions {
  return {
    define: { PACKAGE_NAME: JSON.stringify(pkg.name), NATIVE_VERSION: JSON.stringify(nativeVersion(pkg)) },
    alias: Object.fromEntries(routines.map(({ name, dir }) => [`@strided/${name}`, join(dir, 'lib/index.ts')])),
    plugins: [modules(pkg, !hasWebAssembly)],
  };
}
