import { join } from 'node:path';
import test from 'tape';
import { isFloating } from '../../tools/common/arena.ts';
import { run } from '../../tools/common/process.ts';
import { ROOT, write } from '../../tools/common/workspace.ts';
import { IS_ALL, chosenRoutines, firstOrAll } from '../../tools/testing/harness/chosen.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { printed, project, script } from '../../tools/testing/harness/project.ts';
import { definitionOf, literal } from '../../tools/testing/harness/samples.ts';
import { likenessSource, realsOf } from '../../tools/testing/suites/definition.ts';
import { WATCHED } from '../support/watched.ts';

const [widest] = nativeBackends();
const dir = await project();

/** In a sample: a routine without scratch, and one with. */
const WATCHED_FOR_LEAKS = ['dtrmv', 'dgesv'];

/** The routines whose sample does not reach WebAssembly here, and why. */
const STAYS_IN_TYPESCRIPT = {
  daxpy: 'arrays of one buffer may overlap, so they are not copied',
  dcopy: 'the same',
  dlartv: 'the same',
  dtrmv: 'its module takes no gaps',
  iladlr: 'a corner of the last row answers before any kernel',
};

for (const pkg of chosenRoutines) {
  const { definition, samples, traits } = await definitionOf(pkg);
  const { ignored = [], width = 1 } = traits;

  test(`${pkg.name}: indices past 2^31`, async (t) => {
    const sample = samples.ndarray();
    const expected = samples.ndarray();
    const result = definition(...Object.values(expected));
    const arrays = Object.keys(sample).filter((name) => isFloating(sample[name]) && !ignored.includes(name));

    // Each array is moved beyond 2^31, or stretched to reach there. Only the pages that are touched take memory.
    for (const stretched of [false, true]) {
      const call = { ...sample };
      const places = {};
      for (const [k, name] of arrays.entries()) {
        const scale = stretched ? Math.ceil(2 ** 31 / (sample[name].length - width)) : 1;
        const shift = 100 * k + (stretched ? 0 : 2 ** 31 / width);
        for (
          const key of Object.keys(call).filter((key) =>
            new RegExp(`^(stride|offset)${name.toUpperCase()}\\d?$`).test(key)
          )
        ) {
          call[key] = call[key] * scale + (key.startsWith('offset') ? shift : 0);
        }
        places[name] = [...sample[name].keys()].map((i) => width * (Math.floor(i / width) * scale + shift) + i % width);
      }
      const indices = Object.values(places).flat();
      const values = (source) => arrays.flatMap((name) => [...source[name]]);
      const args = Object.values(call).map((arg) => (isFloating(arg) ? 'big' : literal(arg)));
      const source = `
        const { Instance } = WebAssembly;
        let answeredBy = process.env.STRIDED_BACKEND.replace('wasm', 'js');
        WebAssembly.Instance = function (...parts) {
          return (${WATCHED})(new Instance(...parts), parts[1].env.memory, () => { answeredBy = 'wasm'; });
        };
        const big = new ${realsOf(traits).name}(2 ** 31 + 1000), indices = [${indices}];
        [${values(sample)}].forEach((value, k) => { big[indices[k]] = value; });
        const result = require('@strided/${pkg.name}').ndarray(${args});
        const actual = [result === big ? -7 : result, ...indices.map((i) => big[i])];
        const expected = [${typeof result === 'number' ? result : -7}, ${values(expected)}];
        const isLike = ${likenessSource(traits)};
        console.log(expected.every((value, k) => isLike(actual[k], value)) ? answeredBy : actual);`;
      for (const backend of [widest, 'wasm', 'js']) {
        // A copy keeps its strides, so a stretched one cannot fit WebAssembly's memory.
        const fallsBack = backend === 'wasm' && (stretched || pkg.name in STAYS_IN_TYPESCRIPT);
        t.equal(printed(await script(dir, source, { env: { STRIDED_BACKEND: backend } })), fallsBack ? 'js' : backend,
          `${stretched ? 'strides' : 'offsets'}, ${fallsBack ? 'wasm, which falls back' : backend}`);
      }
    }
  });

  if (!IS_ALL && !WATCHED_FOR_LEAKS.includes(pkg.name)) continue;
  test(`${pkg.name}: memory does not grow over a million calls`, async (t) => {
    const source = `
      const fn = require('@strided/${pkg.name}'), args = [${Object.values(samples.ndarray()).map(literal)}];
      const arrays = args.filter(ArrayBuffer.isView), inputs = arrays.map((array) => array.slice());
      const after = (calls) => {
        for (let i = 0; i < calls; i++) {
          for (let k = 0; k < arrays.length; k++) arrays[k].set(inputs[k]);
          fn.ndarray(...args);
        }
        gc();
        return process.memoryUsage.rss();
      };
      const before = after(3e5);
      console.log(after(1e6) - before);`;
    for (const backend of [widest, 'js']) {
      const growth = printed(
        await script(dir, source, {
          flags: ['--expose-gc', '--max-semi-space-size=1'],
          env: { STRIDED_BACKEND: backend },
        }),
      );
      // The smallest leak, a pointer a call, would be 8 MB.
      t.ok(Number(growth) < 4e6, `${backend}: ${growth} bytes`);
    }
  });
}

test('more than 2^31 elements in one call', async (t) => {
  const source = `const dlange = require('@strided/dlange');
    console.log(dlange.ndarray('one', 2 ** 31 + 3, 1, Float64Array.of(-1), 0, 0, 0));`;
  for (const backend of [widest, 'js']) {
    t.equal(printed(await script(dir, source, { env: { STRIDED_BACKEND: backend } })), String(2 ** 31 + 3), backend);
  }
});

test('at N = 4,000, a call adds less memory than the scratch of its two threads and 33 doubles a row', async (t) => {
  const promised = 2 * 2.6e6 + 8 * 33 * 4000;
  const CALLS = {
    dgemm: "'no-transpose', 'transpose', n, n, n, 1, A, n, A, n, 0, B, n",
    dtrsm: "'left', 'upper', 'no-transpose', 'non-unit', n, n, 1, A, n, B, n",
    dgesv: 'n, 1, A, n, new Int32Array(n), B, 1',
    dpotrf: "'lower', n, A, n",
    dgels: "'no-transpose', n, n, 1, A, n, B, 1",
    dcdist: 'n, n, 1000, A, n, A, n, B, n',
  };
  for (const [name, args] of firstOrAll(Object.entries(CALLS))) {
    const source = `
      const fn = require('@strided/${name}'), n = 4000;
      const [A, B] = [0, 1].map(() => new Float64Array(n * n).fill(1));
      for (let i = 0; i < n; i++) A[i * n + i] = n;
      const before = process.memoryUsage.rss();
      fn('row-major', ${args});
      console.log(1024 * process.resourceUsage().maxRSS - before);`;
    const growth = printed(await script(dir, source, { env: { STRIDED_THREADS: '2' } }));
    t.ok(Number(growth) < promised, `${name}: ${growth} bytes, beside a matrix of 128 MB`);
  }
});

test('a decomposition keeps to 5k^2 + 1200k doubles with vectors, and a tenth of a tall matrix', async (t) => {
  const scratch = 2 * 2.6e6;
  const square = 8 * (5 * 3000 ** 2 + 1200 * 3000);
  const CALLS = [
    ['dsyevd', 3000, 3000, "'compute-vectors', 'lower', N, A, N, S", square],
    ['dgesdd', 1e6, 20, "'thin', M, N, A, N, S, U, N, V, N", 16e6],
    ['dgesdd', 3000, 3000, "'thin', M, N, A, N, S, U, N, V, N", square],
    ['dgelsd', 1e6, 20, 'M, N, 1, A, N, U, 1, S, -1', 16e6],
    ['dgeqrf', 1e6, 20, 'M, N, A, N, S', 16e6],
    ['dgels', 1e7, 10, "'no-transpose', M, N, 1, A, N, U, 1", 80e6],
  ];
  for (const [name, M, N, args, promised] of firstOrAll(CALLS, 2)) {
    const source = `
      const fn = require('@strided/${name}'), M = ${M}, N = ${N};
      const [A, U, V, S] =
        [M * N, ${name === 'dgesdd' ? 'M * N' : 'M'}, N * N, N].map((n) => new Float64Array(n).fill(1));
      for (let k = 0; k < A.length; k++) A[k] = Math.random();
      const before = process.memoryUsage.rss();
      fn('row-major', ${args});
      console.log(1024 * process.resourceUsage().maxRSS - before);`;
    const growth = printed(await script(dir, source, { env: { STRIDED_THREADS: '2' } }));
    t.ok(Number(growth) < promised + scratch, `${name}, ${M} by ${N}: ${growth} bytes`);
  }
});

test('that bound holds for what a decomposition asks for, at every shape', async (t) => {
  const includeOf = (name) => `#include "strided/linalg/${name}.h"`;
  write(join(dir, 'bound.c'), `
    #include <stdio.h>
    ${['svd/svd', 'eigenvalues/symmetric', 'eigenvalues/general'].map(includeOf).join('\n')}
    int main(void) {
      double worst = 0;
      for (int64_t k = 1; k < 20000; k += 1 + k / 50) {
        const double square = 5.0 * k * k + 1200.0 * k;
        const double asked = max64(symmetric_workspace(k, 1), general_workspace(k, 1));
        if (asked / square > worst) worst = asked / square;
        for (int64_t m = k; m < 100000000; m += 1 + m / 50) {
          const double allowed = square + (m > k ? max64(250000, m * k / 10) : 0);
          const double most = max64(svd_workspace((view){0, m, k, 1, m}, 1), svd_workspace((view){0, m, k, k, 1}, 1));
          if (most / allowed > worst) worst = most / allowed;
        }
      }
      printf("%.3f", worst);
    }`);
  const includes = ['native', 'algorithms'].flatMap((name) => ['-I', join(ROOT, `packages/internal-${name}/include`)]);
  await run('gcc', ['-w', '-O1', ...includes, 'bound.c', '-o', 'bound'], { cwd: dir });
  const worst = Number(await run(join(dir, 'bound'), []));
  t.ok(worst > 0.8 && worst <= 1, `the largest request is ${worst} of the bound`);
});
