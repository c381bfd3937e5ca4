import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Implementation } from '../lib/routine.ts';
import type { Package } from '../lib/workspace.ts';
import { copyArguments } from './compare.ts';
import type { Samples } from './spoil.ts';

export interface Definition {
  definition: Implementation;
  samples: Samples;
}

/** A module from a package's test folder. */
export function testModule<T>(pkg: Package, file: string): Promise<T> {
  return import(pathToFileURL(join(pkg.dir, 'test', file)).href) as Promise<T>;
}

export const definitionOf = (pkg: Package): Promise<Definition> => testModule(pkg, 'definition.ts');

/** A package as the workspace built it. */
export function requireBuilt<T>(id: string): T {
  return createRequire(import.meta.url)(id) as T;
}

/** Statements that call `fn.ndarray` on a routine's sample, and throw unless the result is the definition's. */
export async function selfCheck(pkg: Package, fn: string): Promise<string> {
  const { definition, samples } = await definitionOf(pkg);
  const args = Object.values(samples.ndarray());
  const literals = args.map((
    arg,
  ) => (arg instanceof Float64Array ? `Float64Array.of(${arg.join()})` : JSON.stringify(arg)));
  return `if (String(${fn}.ndarray(${literals.join(', ')})) !== '${
    String(definition(...copyArguments(args)))
  }') throw new Error('${pkg.name} is wrong');`;
}
