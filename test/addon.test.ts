import test from 'tape';
import { addonOf } from '../tools/build/addon.ts';
import { routines } from '../tools/lib/workspace.ts';
import { nativeBackends } from '../tools/testing/backends.ts';
import { copyArguments, difference, runOn } from '../tools/testing/compare.ts';
import { definitionOf, requireBuilt } from '../tools/testing/samples.ts';
import { badCalls, refusalFault } from '../tools/testing/spoil.ts';

const CODES = { 'no-transpose': 111, upper: 121, 'non-unit': 131, one: 171 };
const coded = (args) => args.map((arg) => (typeof arg === 'string' && Object.hasOwn(CODES, arg) ? CODES[arg] : arg));
const backends = nativeBackends();

for (const pkg of routines) {
  const { definition, samples } = await definitionOf(pkg);

  test(`${pkg.name}: the add-on refuses bad calls by itself`, (t) => {
    if (backends.length === 0) t.skip(`${pkg.name}: the add-on is not built`);
    for (const backend of backends) {
      const kernel = requireBuilt(addonOf(pkg))[backend];
      const faults = [...badCalls(samples.ndarray)].flatMap(({ title, args, Kind }) => {
        const fault = refusalFault(kernel, coded(args), Kind, new RegExp(`^${pkg.name}: \\w+ (must|has) `));
        return fault ? [`${title} ${fault}`] : [];
      });
      t.deepEqual(faults, [], backend);

      const good = Object.values(samples.ndarray());
      t.equal(refusalFault(kernel, [], TypeError), undefined, 'no arguments');
      t.equal(
        refusalFault(kernel, coded(good).map((arg) => (arg instanceof Float64Array ? Float32Array.from(arg) : arg)),
          TypeError),
        undefined,
        'Float32Array',
      );
      const expected = runOn(definition, copyArguments(good));
      t.equal(
        difference({ args: good, result: kernel(...coded(good)) ?? good[expected.args.indexOf(expected.result)] },
          expected),
        undefined,
        'and then still works',
      );
    }
    t.end();
  });
}
