import { join } from 'node:path';
import { build, transform, type BuildOptions } from 'esbuild';
import { write, type Package } from '../common/workspace.ts';
import { embedding } from './embed.ts';

/** Browserify's parser knows nothing later. */
const TARGET = 'es2020';

async function bundle(pkg: Package, contents: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(pkg.dir, 'lib') },
    absWorkingDir: join(pkg.dir, '..'),
    bundle: true,
    write: false,
    target: TARGET,
    ...embedding(pkg, !options.conditions),
    ...options,
  });
  return outputFiles?.[0].text ?? '';
}

/** Only the UMD file is minified, since a page loads it as it is. A user's bundler minifies the others. */
async function minified(code: string): Promise<string> {
  return (await transform(code, { minify: true, format: 'cjs', target: TARGET })).code;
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
 * Writes `index` (for Node), `browser` (WebAssembly), `js` (TypeScript only) and the UMD build of `browser`.
 * `index.mjs` wraps `index.cjs`, so `import` and `require` give the same objects.
 */
export async function buildScripts(pkg: Package, names: string[]): Promise<void> {
  const { name, isRoutine } = pkg;
  const list = names.join(', ');
  const commonjs = isRoutine
    ? "import routine from './index.ts'; module.exports = routine;"
    : `import { ${list} } from './index.ts'; module.exports = { ${list} };`;
  const esm = (from: string): string => (isRoutine
    ? `import ${name} from '${from}';\n\nconst { ndarray } = ${name};\n`
      + `export { ${name} as default, ${name}, ndarray };\n`
    : `export { ${list} } from '${from}';\n`);
  const banner = { js: "'use strict';" };
  const conditions = ['strided-js'];

  const files: Record<string, string | object> = {
    'index.cjs': await bundle(pkg, commonjs, { format: 'cjs', platform: 'node', banner }),
    'index.mjs': esm('./index.cjs'),
    'browser.cjs': `module.exports = require('./${name}.umd.js');\n`,
    'browser.mjs': await bundle(pkg, esm('./index.ts'), { format: 'esm' }),
    'js.cjs': await bundle(pkg, commonjs, { format: 'cjs', conditions, banner }),
    'js.mjs': await bundle(pkg, esm('./index.ts'), { format: 'esm', conditions }),
    [`${name}.umd.js`]: umd(name, await minified(await bundle(pkg, commonjs, { format: 'cjs' }))),
    // Servers give a script's media type only to `.js`, and this lets Node read that UMD file as CommonJS.
    'package.json': { type: 'commonjs', sideEffects: false },
  };
  for (const [file, content] of Object.entries(files)) write(join(pkg.dir, 'dist', file), content);
  // A bundler that knows no `exports` finds `/js` through this folder.
  if (pkg.hasKernels) write(join(pkg.dir, 'js/package.json'), { main: '../dist/js.cjs', types: '../dist/index.d.cts' });
}
