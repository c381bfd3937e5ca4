import { join } from 'node:path';
import test from 'tape';
import { includeFlags } from '../../tools/build/compiler.ts';
import { PRECISIONS, kernels, precisionOf } from '../../tools/build/kernels.ts';
import { includesOf } from '../../tools/build/unit.ts';
import { attempt, run } from '../../tools/common/process.ts';
import { ROOT, write } from '../../tools/common/workspace.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { chosenRoutines } from '../../tools/testing/harness/chosen.ts';
import { guardedProgram } from '../../tools/testing/harness/guarded-program.ts';
import { printed, scratch } from '../../tools/testing/harness/project.ts';

const backends = nativeBackends();

// The leak checker needs ptrace, which QEMU lacks. A sanitizer's runtime can collide with a randomised layout.
const env = { ASAN_OPTIONS: 'detect_leaks=0', TSAN_OPTIONS: 'halt_on_error=1' };
const FIXED = ['setarch', '-R'];
const BOUNDS = ['-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
const RUNS = {
  // Only Clang watches the lanes of a masked move, and GCC builds the checks of undefined behaviour in a
  // fifth of the time.
  bounds: ['clang', ['-fsanitize=address'], FIXED, backends, /use-after-poison/],
  'undefined behaviour': ['gcc', BOUNDS, FIXED, backends, /use-after-poison/],
  'bounds on arm64': ['aarch64-linux-gnu-gcc', [...BOUNDS, '-DEMULATED'], ['qemu-aarch64', '-L',
    '/usr/aarch64-linux-gnu'], ['neon', 'scalar'], /use-after-poison/],
  races: ['clang', ['-fsanitize=thread', '-DRACES'], FIXED, backends.slice(0, 1), /data race/],
};

const programs = PRECISIONS.map((precision) => ({
  source: join(scratch(), 'memory.c'),
  routines: chosenRoutines.filter(({ dir }) => precisionOf(join(dir, 'test/memory.c')) === precision),
})).filter(({ routines }) => routines.length > 0);
for (const { source, routines } of programs) write(source, guardedProgram(routines));
const includes = includeFlags([...includesOf(kernels), join(ROOT, 'tools/testing/harness')]);

for (const [title, [compiler, flags, [command, ...args], expected, sabotaged]] of Object.entries(RUNS)) {
  test(`between protected pages, under a sanitizer of ${title}`, async (t) => {
    for (const { source, routines } of programs) {
      const program = join(scratch(), 'memory');
      await run(compiler, ['-O1', ...flags, ...includes, source, '-o', program]);
      for (const { name } of routines) {
        t.equal(printed(await attempt(command, [...args, program, name], { env })), expected.join('\n'), name);
        t.match(printed(await attempt(command, [...args, program, name, 'sabotage'], { env })), sabotaged,
          'and sabotage is noticed');
      }
    }
  });
}
