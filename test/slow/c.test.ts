import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'tape';
import { STRICT } from '../../tools/build/flags.ts';
import { buildWithGyp } from '../../tools/build/gyp.ts';
import { PRECISIONS } from '../../tools/build/kernels.ts';
import { folderOf, unitName } from '../../tools/build/unit.ts';
import { attempt, run } from '../../tools/common/process.ts';
import { ROOT, routines, write } from '../../tools/common/workspace.ts';
import { IS_ALL, firstOrAll, isInSample } from '../../tools/testing/harness/chosen.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { promisedOutput } from '../../tools/testing/harness/markdown.ts';
import { complaint, printed, project, script } from '../../tools/testing/harness/project.ts';
import { assertPassed, bundleTests, portableTestsOf } from '../../tools/testing/harness/bundled-suites.ts';

const [widest] = nativeBackends();
const dir = await project();
/** The program that links several routines calls these too. */
const linked = routines.filter((pkg) => IS_ALL || isInSample(pkg) || ['dpotrf', 'dgetrf', 'dgetrs'].includes(pkg.name));
const homeOf = (name) => join(dir, 'node_modules/@strided', name);

for (const { name } of linked) {
  test(`${name}: the C interface`, async (t) => {
    const cwd = homeOf(name);
    const object = join(dir, `${name}.o`);
    const program = join(dir, name);
    const expected = promisedOutput(readFileSync(join(cwd, 'examples/example.c'), 'utf8'));
    for (const [c, cxx] of [['gcc', 'g++'], ['clang', 'clang++']]) {
      t.equal(printed(await attempt(c, [...STRICT, '-I', 'include', '-c', `src/${name}.c`, '-o', object], { cwd })), '',
        `${c}, with no special flags`);
      for (const [compiler, ...language] of [[c, '-std=c99', '-pedantic'], [cxx, '-x', 'c++']]) {
        await run(compiler, [...STRICT, '-I', 'include', ...language, 'examples/example.c', '-x', 'none', object, '-o',
          program], { cwd });
        t.equal(printed(await attempt(program, [])), expected, compiler);
      }
      const symbols = (await run('nm', ['--extern-only', '--defined-only', '--just-symbols', object])).trim().split(
        '\n',
      );
      t.deepEqual(symbols, [`strided_${name}`, `strided_${name}_ndarray`], 'its only symbols');
    }
  });
}

test('no AVX kernel that ships holds an SSE instruction, which can cost hundreds of cycles there', async (t) => {
  const objects = PRECISIONS.map((precision) => join(folderOf('linux-x64'), `${unitName(precision)}.o`));
  const listing = await run('llvm-objdump', ['-d', '--no-show-raw-insn', ...objects]);
  const kernels = listing.match(/<\w+_avx(2|512)>:\n(.+\n)+/g);
  t.ok(kernels.length >= 2 * routines.length, `${kernels.length} AVX kernels`);
  t.deepEqual(kernels.join('\n').match(/:\s+(?!v)[a-z]\w*\t[^#\n]*%xmm.*/g), null, 'all are VEX or EVEX');
});

test('the routines go into one program, and ignore empty calls and unknown options', async (t) => {
  write(join(dir, 'all.c'), `${routines.map(({ name }) => `#include "strided/${name}.h"`).join('\n')}
    int main(void) {
      double a = 5;
      strided_dtrmv(STRIDED_ROW_MAJOR, STRIDED_UPPER, STRIDED_TRANSPOSE, STRIDED_UNIT, 0, 0, 0, 0, 1);
      strided_dtrmv(STRIDED_ROW_MAJOR, STRIDED_ALL, STRIDED_TRANSPOSE, STRIDED_NON_UNIT, 1, &a, 1, &a, 1);
      strided_dlaset(STRIDED_ROW_MAJOR, 0, 1, 1, 0, 0, &a, 1);
      strided_dlaset(0, STRIDED_ALL, 1, 1, 0, 0, &a, 1);
      strided_dlartv(0, 0, 1, 0, 1, 0, 0, 1);
      strided_zlacgv(-1, 0, 1);
      const int32_t wild = 1;
      const strided_order row = STRIDED_ROW_MAJOR;
      const int sound[] = {
        __builtin_isnan(strided_deuclidean(0, 0, 1, 0, 1)), strided_iladlr(row, 0, 1, 0, 1) == -1,
        __builtin_isnan(strided_dlange(row, 0, 1, 1, &a, 1, 0)),
        strided_dlange(row, STRIDED_MAX_NORM, 0, 0, 0, 0, 0) == 0,
        strided_dgesv(row, 0, 0, 0, 0, 0, 0, 0) == 0, strided_dpotrf(row, STRIDED_LOWER, 0, 0, 0) == 0,
        strided_dpotrf(row, STRIDED_ALL, 1, &a, 1) == -1, strided_dgetrf(row, -1, 1, &a, 1, 0) == -1,
        strided_dgetrs(row, STRIDED_TRANSPOSE, 1, 1, &a, 1, &wild, &a, 1) == STRIDED_BAD_ARGUMENT, a == 5,
        STRIDED_ROW_MAJOR == 101, STRIDED_COLUMN_MAJOR == 102, STRIDED_NO_TRANSPOSE == 111, STRIDED_TRANSPOSE == 112,
        STRIDED_CONJUGATE_TRANSPOSE == 113, STRIDED_UPPER == 121, STRIDED_LOWER == 122, STRIDED_ALL == 123,
        STRIDED_NON_UNIT == 131, STRIDED_UNIT == 132, STRIDED_LEFT == 141, STRIDED_RIGHT == 142,
        STRIDED_ONE_NORM == 171, STRIDED_FROBENIUS_NORM == 174, STRIDED_INFINITY_NORM == 175, STRIDED_MAX_NORM == 177,
        STRIDED_NO_MEMORY == -2,
      };
      for (unsigned k = 0; k < sizeof sound / sizeof *sound; k++) if (!sound[k]) return k + 1;
    }`);
  const includes = routines.flatMap(({ name }) => ['-I', join(homeOf(name), 'include')]);
  const objects = linked.map(({ name }) => `${name}.o`);
  await run('clang', [...includes, ...objects, 'all.c', '-o', 'all'], { cwd: dir });
  t.equal(complaint(await attempt(join(dir, 'all'), [])), '');
});

test('the sources compile for a CPU without a vector kernel', async (t) => {
  for (const { name } of linked) {
    const args = ['--target=riscv64', '-isystem', '/usr/aarch64-linux-gnu/include', ...STRICT, '-fsyntax-only', '-I',
      'include', `src/${name}.c`];
    t.equal(printed(await attempt('clang', args, { cwd: homeOf(name) })), '', name);
  }
});

test('an installed package compiles its add-on from source', async (t) => {
  // All the routines have one gyp file, and these two have the least and the most C.
  for (const pkg of firstOrAll(['zlacgv', 'dgels']).map((own) => routines.find(({ name }) => name === own))) {
    rmSync(join(homeOf(pkg.name), 'prebuilds'), { recursive: true });
    t.equal(printed(await script(dir, `console.log(require('@strided/${pkg.name}').backend)`)), 'wasm');
    const gyp = [join(ROOT, 'node_modules/node-gyp/bin/node-gyp.js'), 'rebuild',
      `--nodedir=${dirname(dirname(process.execPath))}`];
    t.equal(complaint(await attempt(process.execPath, [...gyp, '-C', join(homeOf(pkg.name), 'src')], { cwd: dir })), '',
      pkg.name);
    const suite = await bundleTests(join(dir, 'suite.cjs'), portableTestsOf(pkg));
    assertPassed(t, await attempt(process.execPath, [suite], { env: { STRIDED_BACKEND: widest } }), 'its suite');
  }
});

test('node-gyp builds an add-on as it does in a workspace on Windows', async (t) => {
  const output = join(dir, 'built.node');
  await buildWithGyp(routines.find(({ name }) => name === 'iladlr'), output, [
    `--nodedir=${dirname(dirname(process.execPath))}`,
  ]);
  const source = `console.log(require('./built.node').scalar(1).iladlr(2, 1, Float64Array.of(1, 0), 1, 1, 0));`;
  t.equal(printed(await script(dir, source)), '0');
});
