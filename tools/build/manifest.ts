import type { Package } from '../common/workspace.ts';

function conditions(entry: string): object {
  return {
    import: { types: './dist/index.d.mts', default: `./dist/${entry}.mjs` },
    require: { types: './dist/index.d.cts', default: `./dist/${entry}.cjs` },
  };
}

/** The package.json that a public package must have. Only its version and description are its own. */
export function manifestOf({ name, version, description, isRoutine, hasKernels }: Package): object {
  return {
    name: `@strided/${name}`,
    version,
    description,
    keywords: ['strided', 'blas', 'lapack', 'simd', 'stdlib', name],
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    main: './dist/index.cjs',
    // For a bundler that knows no `exports`.
    browser: './dist/browser.cjs',
    types: './dist/index.d.cts',
    unpkg: `./dist/${name}.umd.js`,
    exports: {
      // Only a runtime that calls itself Node gets the loader.
      '.': { node: conditions('index'), default: conditions('browser') },
      ...(hasKernels && { './js': conditions('js') }),
      './package.json': './package.json',
    },
    ...(hasKernels && { typesVersions: { '*': { js: ['./dist/index.d.cts'] } } }),
    ...(isRoutine && { gypfile: false }),
    files: ['dist/**', 'examples/**', ...(hasKernels ? ['js/**', 'prebuilds/**'] : []),
      ...(isRoutine ? ['include/**', 'src/*.{c,h,gyp}'] : [])],
    engines: { node: '>=20' },
    publishConfig: { access: 'public' },
    scripts: { build: `tsx ../../tools/commands/build.ts ${name}` },
  };
}
