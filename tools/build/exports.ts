import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from '../lib/workspace.ts';

/** A package's named exports. */
export function exportsOf(pkg: Package): string[] {
  if (pkg.isRoutine) return [pkg.name, 'ndarray'];
  const index = readFileSync(join(pkg.dir, 'lib/index.ts'), 'utf8');
  return [...index.matchAll(/^export \{ (.+) \}/gm)].flatMap((match) => match[1].split(', '));
}
