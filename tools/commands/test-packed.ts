// Runs the suites against the tarballs in tarballs/, on every back end of this machine. It builds nothing.
// With TEST_TIER=all it runs them whole, and otherwise a sample.
import { join } from 'node:path';
import { attempt } from '../common/process.ts';
import { vectorBackends } from '../common/routine.ts';
import { packages } from '../common/workspace.ts';
import { printed, project, script } from '../testing/harness/project.ts';
import { PRINT_BACKENDS, bundleTests } from '../testing/harness/bundled-suites.ts';
import { tally } from '../testing/harness/tap.ts';

const dir = await project(packages);
const widest = printed(await script(dir, PRINT_BACKENDS));
if (vectorBackends(widest).length === 0) throw new Error(`The prebuilt binaries did not load: ${widest}`);

const suites = await bundleTests(join(dir, 'suites.cjs'));
let passed = 0;
let failed = 0;
for (const backend of [...vectorBackends(widest), 'scalar', 'wasm', 'js']) {
  const result = tally(await attempt(process.execPath, [suites], { cwd: dir, env: { STRIDED_BACKEND: backend } }));
  console.log(`${backend}: ${result.passed} of ${result.passed + result.failed} assertions\n${result.report}`.trim());
  passed += result.passed;
  failed += result.failed;
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
