import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { write, type Package } from '../lib/workspace.ts';

async function bundle(pkg: Package, contents: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(pkg.dir, 'lib') },
    absWorkingDir: join(pkg.dir, '..'),
    bundle: true,
    write: false,
    target: 'es2022',
    // This inlines the constants that the modules share.
    minifySyntax: true,
    ...options,
  });
  // esbuild turns each top-level `const` into `var`, which V8 cannot fold into the hot path. Modules hold no other state.
  return (outputFiles?.[0].text ?? '').replace(/^var /gm, 'const ');
}

function umd(name: string, commonjs: string): string {
  return `(function (root, factory) {
  if (typeof define === 'function' && define.amd) define([], factory);
  else if (typeof module === 'object' && module.exports) module.exports = factory();
  else root.${name} = factory();
})(globalThis, function () {
'use strict';
var module = {};
${commonjs}return module.exports;
});
`;
}

/**
 * Writes `index` (for Node, with the add-on loader), `js` (TypeScript only, one file each) and the UMD build.
 * `index.mjs` wraps `index.cjs`, so `import` and `require` give the same objects.
 */
export async function buildScripts(pkg: Package, names: string[]): Promise<void> {
  const { name, isRoutine } = pkg;
  const list = names.join(', ');
  const commonjs = isRoutine
    ? "import routine from './index.ts'; module.exports = routine;"
    : `import { ${list} } from './index.ts'; module.exports = { ${list} };`;
  const esm = (from: string): string => (isRoutine
    ? `import ${name} from '${from}';\n\nconst { ndarray } = ${name};\nexport { ${name} as default, ${name}, ndarray };\n`
    : `export { ${list} } from '${from}';\n`);
  const strict = { js: "'use strict';" };

  const files: Record<string, string | object> = {
    'index.cjs': await bundle(pkg, commonjs, { format: 'cjs', platform: 'node', banner: strict }),
    'index.mjs': esm('./index.cjs'),
    'js.cjs': await bundle(pkg, commonjs, { format: 'cjs', platform: 'browser', banner: strict }),
    'js.mjs': await bundle(pkg, esm('./index.ts'), { format: 'esm', platform: 'browser' }),
    [`${name}.umd.js`]: umd(name, await bundle(pkg, commonjs, { format: 'cjs', platform: 'browser', minifyWhitespace: true })),
    // Servers give a script's media type only to `.js`, and this lets Node read that UMD file as CommonJS.
    'package.json': { type: 'commonjs', sideEffects: false },
  };
  for (const [file, content] of Object.entries(files)) write(join(pkg.dir, 'dist', file), content);
}
