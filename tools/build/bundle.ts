import { join } from 'node:path';
import { build, transform, type BuildOptions } from 'esbuild';
import { write, type Package } from '../common/workspace.ts';
import { embedding, kernelIn } from './embed.ts';
import { kernelsOf } from './kernels.ts';

/** Browserify's parser knows nothing later. */
const TARGET = 'es2020';

/** Each kernel among the files of a bundle must be in the package's binaries. */
function checkKernels(pkg: Package, files: string[]): void {
  const missing = files.map(kernelIn).find((kernel) => kernel && !kernelsOf(pkg).includes(kernel));
  if (missing) throw new Error(`${pkg.name} uses the kernel ${missing.name}, which is not in its families.json.`);
}

/** `used` gains the folder of each package that the bundle's sources reach. */
async function bundleOf(pkg: Package, contents: string, options: BuildOptions, used: Set<string>): Promise<string> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(pkg.dir, 'lib') },
    absWorkingDir: join(pkg.dir, '..'),
    bundle: true,
    write: false,
    metafile: true,
    target: TARGET,
    ...embedding(pkg, !options.conditions),
    ...options,
  });
  for (const file of Object.keys(metafile?.inputs ?? {})) if (file.includes('/lib/')) used.add(file.split('/')[0]);
  checkKernels(pkg, Object.values(metafile?.outputs ?? {}).flatMap(({ inputs }) => Object.keys(inputs)));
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
 * `index.mjs` wraps `index.cjs`, so `import` and `require` give the same objects. Gives the packages that went in.
 */
export async function buildScripts(pkg: Package, names: string[]): Promise<string[]> {
  const used = new Set<string>();
  const bundle = (contents: string, options: BuildOptions): Promise<string> => bundleOf(pkg, contents, options, used);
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
    'index.cjs': await bundle(commonjs, { format: 'cjs', platform: 'node', banner }),
    'index.mjs': esm('./index.cjs'),
    'browser.cjs': `module.exports = require('./${name}.umd.js');\n`,
    'browser.mjs': await bundle(esm('./index.ts'), { format: 'esm' }),
    'js.cjs': await bundle(commonjs, { format: 'cjs', conditions, banner }),
    'js.mjs': await bundle(esm('./index.ts'), { format: 'esm', conditions }),
    [`${name}.umd.js`]: umd(name, await minified(await bundle(commonjs, { format: 'cjs' }))),
    // Servers give a script's media type only to `.js`, and this lets Node read that UMD file as CommonJS.
    'package.json': { type: 'commonjs', sideEffects: false },
  };
  for (const [file, content] of Object.entries(files)) write(join(pkg.dir, 'dist', file), content);
  // A bundler that knows no `exports` finds `/js` through this folder.
  if (pkg.hasKernels) write(join(pkg.dir, 'js/package.json'), { main: '../dist/js.cjs', types: '../dist/index.d.cts' });
  return [...used];
}
