import { join } from 'node:path';
import { ROOT, friendly, packages as all, write, type Package } from '../common/workspace.ts';
import { exportsOf, typesOf } from './exports.ts';

/** Each friendly package is an entry of its own, since names such as `add` do not belong beside the routines. */
const packages = all.filter((pkg) => !friendly.includes(pkg));

const namesOf = (pkg: Package): string[] => (pkg.isRoutine ? [pkg.name] : exportsOf(pkg));
const pathOf = (pkg: Package, file: string): string => `'../packages/${pkg.name}/dist/${file}'`;

/** Writes the entries of the root package, which only re-export, so a bundler keeps just what is used. */
export function buildRoot(): void {
  const emit = (file: string, line: (pkg: Package) => string, head = ''): void =>
    write(join(ROOT, 'dist', file), `${head}${packages.map(line).join('\n')}\n`);
  const reexport = (pkg: Package, file: string): string =>
    `export { ${namesOf(pkg).join(', ')} } from ${pathOf(pkg, file)};`;

  for (const entry of ['index', 'browser', 'js']) {
    emit(`${entry}.mjs`, (pkg) => reexport(pkg, `${entry}.mjs`));
    emit(`${entry}.cjs`, (pkg) =>
      namesOf(pkg)
        .map((name) => `exports.${name} = require(${pathOf(pkg, `${entry}.cjs`)})${pkg.isRoutine ? '' : `.${name}`};`)
        .join('\n'), "'use strict';\n");
  }
  // Many packages name the same types, and the first one speaks for all.
  const types = (pkg: Package, file: string): string => {
    const own = typesOf(pkg).filter((name) => packages.find((other) => typesOf(other).includes(name)) === pkg);
    return own.length > 0 ? `\nexport type { ${own.join(', ')} } from ${pathOf(pkg, file)};` : '';
  };
  emit('index.d.mts', (pkg) => reexport(pkg, 'index.mjs') + types(pkg, 'index.mjs'));
  emit('index.d.cts', (pkg) =>
    (pkg.isRoutine
      ? `import ${pkg.name} = require(${pathOf(pkg, 'index.cjs')});\nexport { ${pkg.name} };`
      : reexport(pkg, 'index.cjs')) + types(pkg, 'index.cjs'));
}
