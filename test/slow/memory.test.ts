import { join } from 'node:path';
import test from 'tape';
import { SHARED_HEADERS } from '../../tools/build/compiler.ts';
import { attempt, run } from '../../tools/lib/process.ts';
import { ROOT, routines } from '../../tools/lib/workspace.ts';
import { nativeBackends } from '../../tools/testing/backends.ts';
import { printed, project, scratch, script } from '../../tools/testing/project.ts';
import { definitionOf, selfCheck } from '../../tools/testing/samples.ts';

const backends = nativeBackends();
const dir = await project();

// The leak checker needs ptrace, which QEMU lacks; the kernels allocate nothing. ASan's runtime can collide with a randomised layout.
const env = { ASAN_OPTIONS: 'detect_leaks=0' };
const TARGETS = [
  ['clang', ['setarch', '-R'], backends],
  ['aarch64-linux-gnu-gcc', ['qemu-aarch64', '-L', '/usr/aarch64-linux-gnu'], ['neon', 'scalar']],
];

for (const pkg of routines) {
  test(`${pkg.name}: under the sanitizers, between protected pages`, async (t) => {
    for (const [compiler, [command, ...args], expected] of TARGETS) {
      const program = join(scratch(), 'memory');
      const includes = [SHARED_HEADERS, join(pkg.dir, 'include'), join(ROOT, 'tools/testing')].flatMap((
        path,
      ) => ['-I', path]);
      await run(compiler, ['-O1', '-fsanitize=address,undefined', '-fno-sanitize-recover=all', ...includes,
        join(pkg.dir, 'test/memory.c'), '-o', program]);
      t.equal(printed(await attempt(command, [...args, program], { env })), expected.join('\n'), expected.join(', '));
      t.match(printed(await attempt(command, [...args, program, 'sabotage'], { env })), /use-after-poison/,
        'a view that is one short is noticed');
    }
  });

  test(`${pkg.name}: indices past 2^31`, async (t) => {
    const { definition, samples } = await definitionOf(pkg);
    const sample = samples.ndarray(), expected = samples.ndarray(), result = definition(...Object.values(expected));
    const arrays = Object.keys(sample).filter((name) => sample[name] instanceof Float64Array && name !== 'work');
    const width = pkg.name === 'zlacgv' ? 2 : 1;

    // Each array is moved beyond 2^31, or stretched to reach there. Only the pages that are touched take memory.
    for (const stretched of [false, true]) {
      const call = { ...sample }, places = {};
      for (const [k, name] of arrays.entries()) {
        const scale = stretched ? Math.ceil(2 ** 31 / (sample[name].length - width)) : 1,
          shift = 100 * k + (stretched ? 0 : 2 ** 31 / width);
        for (
          const key of Object.keys(call).filter((key) =>
            new RegExp(`^(stride|offset)${name.toUpperCase()}\\d?$`).test(key)
          )
        ) {
          call[key] = call[key] * scale + (key.startsWith('offset') ? shift : 0);
        }
        places[name] = [...sample[name].keys()].map((i) => width * (Math.floor(i / width) * scale + shift) + i % width);
      }
      const indices = Object.values(places).flat(), values = (source) => arrays.flatMap((name) => [...source[name]]);
      const source = `
        const big = new Float64Array(2 ** 31 + 1000), indices = [${indices}];
        [${values(sample)}].forEach((value, k) => { big[indices[k]] = value; });
        const result = require('@strided/${pkg.name}').ndarray(${
          Object.values(call).map((arg) => (arg instanceof Float64Array ? 'big' : JSON.stringify(arg)))
        });
        console.log(String([result === big || result, indices.map((i) => big[i])]));`;
      for (const backend of [backends[0], 'js']) {
        const wanted = String([typeof result !== 'number' || result, values(expected)]);
        t.equal(printed(await script(dir, source, { env: { STRIDED_BACKEND: backend } })), wanted,
          `${stretched ? 'strides' : 'offsets'}, ${backend}`);
      }
    }
  });

  test(`${pkg.name}: memory does not grow over a million calls`, async (t) => {
    const { samples } = await definitionOf(pkg);
    const args = Object.values(samples.ndarray()).map((
      arg,
    ) => (arg instanceof Float64Array ? `new Float64Array(${arg.length})` : JSON.stringify(arg)));
    const source = `
      const fn = require('@strided/${pkg.name}'), args = [${args}];
      const after = (calls) => { for (let i = 0; i < calls; i++) fn.ndarray(...args); gc(); return process.memoryUsage.rss(); };
      const before = after(5e5);
      console.log(after(1e6) - before);
      ${await selfCheck(pkg, 'fn')}`;
    for (const backend of [backends[0], 'js']) {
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
  const source =
    "console.log(require('@strided/dlange').ndarray('one', 2 ** 31 + 3, 1, Float64Array.of(-1), 0, 0, 0));";
  for (const backend of [backends[0], 'js']) {
    t.equal(printed(await script(dir, source, { env: { STRIDED_BACKEND: backend } })), String(2 ** 31 + 3), backend);
  }
});
