import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'tape';
import { attempt, run } from '../../tools/lib/process.ts';
import { ROOT, routines, write } from '../../tools/lib/workspace.ts';
import { nativeBackends } from '../../tools/testing/backends.ts';
import { promisedOutput } from '../../tools/testing/markdown.ts';
import { complaint, printed, project, script } from '../../tools/testing/project.ts';
import { PRINT_BACKENDS, assertPassed, bundleTests } from '../../tools/testing/suites.ts';

const [widest] = nativeBackends();
const dir = await project();
const homeOf = (name) => join(dir, 'node_modules/@strided', name);
const WARNINGS = ['-Wall', '-Wextra', '-Werror'];

for (const { name } of routines) {
  test(`${name}: the C interface`, async (t) => {
    const cwd = homeOf(name), object = join(dir, `${name}.o`), program = join(dir, name);
    const expected = promisedOutput(readFileSync(join(cwd, 'examples/example.c'), 'utf8'));
    for (const [c, cxx] of [['gcc', 'g++'], ['clang', 'clang++']]) {
      t.equal(printed(await attempt(c, [...WARNINGS, '-I', 'include', '-c', `src/${name}.c`, '-o', object], { cwd })),
        '', `${c}, with no special flags`);
      for (const [compiler, ...language] of [[c, '-std=c99', '-pedantic'], [cxx, '-x', 'c++']]) {
        await run(compiler, [...WARNINGS, '-I', 'include', ...language, 'examples/example.c', '-x', 'none', object,
          '-o', program], { cwd });
        t.equal(printed(await attempt(program, [])), expected, compiler);
      }
      const symbols = (await run('nm', ['--extern-only', '--defined-only', '--just-symbols', object])).trim().split(
        '\n',
      );
      t.deepEqual(symbols, [`strided_${name}`, `strided_${name}_ndarray`], 'its only symbols');
    }
  });
}

test('all seven go into one program, and ignore empty calls and unknown options', async (t) => {
  write(join(dir, 'all.c'), `${routines.map(({ name }) => `#include "strided/${name}.h"`).join('\n')}
    int main(void) {
      double a = 5;
      strided_dtrmv(STRIDED_ROW_MAJOR, STRIDED_UPPER, STRIDED_TRANSPOSE, STRIDED_UNIT, 0, 0, 0, 0, 1);
      strided_dtrmv(STRIDED_ROW_MAJOR, STRIDED_ALL, STRIDED_TRANSPOSE, STRIDED_NON_UNIT, 1, &a, 1, &a, 1);
      strided_dlaset(STRIDED_ROW_MAJOR, 0, 1, 1, 0, 0, &a, 1);
      strided_dlaset(0, STRIDED_ALL, 1, 1, 0, 0, &a, 1);
      strided_dlartv(0, 0, 1, 0, 1, 0, 0, 1);
      strided_zlacgv(-1, 0, 1);
      return !(a == 5 && __builtin_isnan(strided_deuclidean(0, 0, 1, 0, 1)) && strided_iladlr(STRIDED_ROW_MAJOR, 0, 1, 0, 1) == -1 &&
               __builtin_isnan(strided_dlange(STRIDED_ROW_MAJOR, 0, 1, 1, &a, 1, 0)) && strided_dlange(STRIDED_ROW_MAJOR, STRIDED_MAX_NORM, 0, 0, 0, 0, 0) == 0 &&
               STRIDED_ROW_MAJOR == 101 && STRIDED_COLUMN_MAJOR == 102 && STRIDED_NO_TRANSPOSE == 111 && STRIDED_TRANSPOSE == 112 &&
               STRIDED_CONJUGATE_TRANSPOSE == 113 && STRIDED_UPPER == 121 && STRIDED_LOWER == 122 && STRIDED_ALL == 123 && STRIDED_NON_UNIT == 131 &&
               STRIDED_UNIT == 132 && STRIDED_ONE_NORM == 171 && STRIDED_FROBENIUS_NORM == 174 && STRIDED_INFINITY_NORM == 175 && STRIDED_MAX_NORM == 177);
    }`);
  const sources = routines.flatMap((
    { name },
  ) => ['-I', join(homeOf(name), 'include'), join(homeOf(name), `src/${name}.c`)]);
  await run('clang', [...sources, 'all.c', '-o', 'all'], { cwd: dir });
  t.equal(complaint(await attempt(join(dir, 'all'), [])), '');
});

test('the sources compile for a CPU without a vector kernel', async (t) => {
  for (const { name } of routines) {
    const args = ['--target=riscv64', '-isystem', '/usr/aarch64-linux-gnu/include', ...WARNINGS, '-fsyntax-only', '-I',
      'include', `src/${name}.c`];
    t.equal(printed(await attempt('clang', args, { cwd: homeOf(name) })), '', name);
  }
});

test('an installed package compiles its add-on from source', async (t) => {
  for (const { name } of routines) rmSync(join(homeOf(name), 'prebuilds'), { recursive: true });
  t.equal(printed(await script(dir, PRINT_BACKENDS)), 'js');
  for (const { name } of routines) {
    const gyp = [join(ROOT, 'node_modules/node-gyp/bin/node-gyp.js'), 'rebuild',
      `--nodedir=${dirname(dirname(process.execPath))}`, '-C', join(homeOf(name), 'src')];
    t.equal(complaint(await attempt(process.execPath, gyp, { cwd: dir })), '', name);
  }
  assertPassed(t,
    await attempt(process.execPath, [await bundleTests(join(dir, 'suites.cjs'))], { env: { STRIDED_BACKEND: widest } }),
    'the suites');
});
