import test from 'tape';

import { addonOf } from '../tools/build/addon.ts';
import { isFloating } from '../tools/common/arena.ts';
import { routines } from '../tools/common/workspace.ts';
import { nativeBackends, untestedBackends } from '../tools/testing/harness/backends.ts';
import { difference, runOn } from '../tools/testing/oracles/compare.ts';
import { asKernelArgument } from '../tools/testing/inputs/kernel-arguments.ts';
import { definitionOf, requireBuilt } from '../tools/testing/harness/samples.ts';
import { badCalls, refusalFault } from '../tools/testing/inputs/bad-calls.ts';
import { likenessOf } from '../tools/testing/suites/definition.ts';

const backends = nativeBackends();

for (const pkg of routines) {
  const { definition, samples, traits } = await definitionOf(pkg);
  const { ignored = [] } = traits;
  const sample = () =>
    Object.fromEntries(
      Object.entries((traits.kernelSample ?? samples.ndarray)()).filter(([name]) => !ignored.includes(name)),
    );

  test(`${pkg.name}: the add-on refuses bad calls by itself`, (t) => {
    if (backends.length === 0) t.skip(`${pkg.name}: the add-on is not built`);
    for (const backend of backends) {
      const kernel = requireBuilt(addonOf(pkg))[backend](1)[pkg.name];
      const good = Object.values(sample()).map(asKernelArgument);
      const faults = [...badCalls(sample, traits)].flatMap(({ title, args, Kind }) => {
        const fault = refusalFault(kernel, args.map(asKernelArgument), Kind,
          new RegExp(`^${pkg.name}: \\w+ (must|has) `));
        return fault ? [`${title} ${fault}`] : [];
      });
      t.deepEqual(faults, [], backend);

      const Narrow = traits.floats ? Int16Array : traits.single ? Float64Array : Float32Array;
      for (const args of [[], good.slice(0, -1), [...good, 0]]) {
        t.equal(refusalFault(kernel, args, TypeError), undefined, `${args.length} arguments`);
      }
      t.equal(
        refusalFault(kernel, good.map((arg) => (isFloating(arg) ? Narrow.from(arg) : arg)), TypeError),
        undefined,
        Narrow.name,
      );
      if (good.some((arg) => arg instanceof Int32Array) && !traits.written.includes('IPIV')) {
        t.equal(
          refusalFault(kernel, good.map((arg) => (arg instanceof Int32Array ? arg.map(() => 1e6) : arg)), RangeError),
          undefined,
          'pivots out of range',
        );
      }
      const expected = runOn(definition, Object.values(samples.ndarray()).slice(0, good.length));
      const result = kernel(...good);
      const returned = typeof expected.result === 'number' ? result : good[expected.args.indexOf(expected.result)];
      t.equal(difference({ args: good, result: returned }, expected, likenessOf(traits)), undefined,
        'and then still works');
    }
    t.end();
  });
}

test('the back ends that a machine cannot run are named', (t) => {
  t.deepEqual(untestedBackends(['avx2', 'sse2', 'scalar'], 'x64'), ['avx512']);
  t.deepEqual(untestedBackends([], 'arm64'), ['neon', 'scalar']);
  t.end();
});
