// What a bundle takes from the build: its WebAssembly, and the sources of the routines that a friendly package calls.
import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import type { Package } from '../common/workspace.ts';
import { nativeVersion } from './headers.ts';
import { familiesOf, kernelsOf } from './kernels.ts';
import { encode, moduleOf } from './wasm.ts';

/** The family of the kernel that a file describes. Only the end of its path counts, since the tests bundle copies. */
function familyOf(pkg: Package, file: string): string {
  const tail = (path: string): string => path.split(sep).slice(-3).join();
  const kernel = kernelsOf(pkg).find(({ description }) => tail(description) === tail(file));
  const family = Object.entries(familiesOf(pkg)).find(([, names]) => kernel && names.includes(kernel.name));
  if (!family) throw new Error(`${file} describes a kernel that is not in ${pkg.name}/families.json.`);
  return family[0];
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
        const text = isEmpty ? '' : encode(readFileSync(moduleOf(pkg, path)));
        return { contents: `export const wasm = { text: ${JSON.stringify(text)} };` };
      });
    },
  };
}

/** esbuild's options for the sources of a package with kernels. */
export function embedding(pkg: Package, hasWebAssembly = true): BuildOptions {
  const others = kernelsOf(pkg).filter(({ dir }) => dir !== pkg.dir);
  return {
    define: { PACKAGE_NAME: JSON.stringify(pkg.name), NATIVE_VERSION: JSON.stringify(nativeVersion(pkg)) },
    alias: Object.fromEntries(others.map(({ name, dir }) => [`@strided/${name}`, join(dir, 'lib/index.ts')])),
    plugins: [modules(pkg, !hasWebAssembly)],
  };
}
