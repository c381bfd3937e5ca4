// The packages among the frameworks and libraries that users have.
import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { cpSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import test from 'tape';
import { kit } from '../../tools/common/kit.ts';
import { attempt, run } from '../../tools/common/process.ts';
import { freeAddress } from '../../tools/common/server.ts';
import { routines, write } from '../../tools/common/workspace.ts';
import { installNpmPeers } from '../../tools/peers/npm.ts';
import { firstOrAll } from '../../tools/testing/harness/chosen.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import { AS_USER, complaint, project, scratch } from '../../tools/testing/harness/project.ts';
import { selfCheck } from '../../tools/testing/harness/samples.ts';

const [widest] = nativeBackends();
const dir = await project();
const tools = await kit('apps', {
  vue: '3.5.48',
  next: '16.5.2',
  react: '19.3.1',
  'react-dom': '19.3.1',
  workerd: '1.20261211.1',
});
const requireFrom = (folder) => createRequire(join(folder, 'index.js'));
const { Complex128Array } = requireFrom(dir)('@strided/complex');
const zlacgv = requireFrom(dir)('@strided/zlacgv');
const check = await selfCheck(routines.find(({ name }) => name === 'dgesv'), 'dgesv');

test("Complex128Array in Vue, in Node's assert, and in stdlib", async (t) => {
  const z = requireFrom(tools)('vue').ref(new Complex128Array([1, 2, 3, 4]));
  t.deepEqual([z.value.length, String(zlacgv(2, z.value, 1)), z.value.subarray(1).length], [2, '1 - 2i,3 - 4i', 1]);
  t.doesNotThrow(() =>
    assert.deepStrictEqual(new Complex128Array([0, 0, 2, 7]).subarray(1), new Complex128Array([2, 7]))
  );
  t.throws(() => assert.deepStrictEqual(new Complex128Array([2, 7]), new Complex128Array([2, -7])));
  const theirs = new (requireFrom(await installNpmPeers())('@stdlib/array-complex128'))(
    new Complex128Array([1, 2, 3, -4]),
  );
  t.deepEqual([String(theirs), String(new Complex128Array(theirs))], ['1 + 2i,3 - 4i', '1 + 2i,3 - 4i']);
});

/** Starts a server, and gives what it answers at a path. */
async function answerOf(command, args, options, url) {
  const server = spawn(command, args, { stdio: 'ignore', ...options });
  try {
    for (let tries = 0; tries < 100; tries++) {
      const response = await fetch(url).catch(() => setTimeout(200));
      if (response) return await response.text();
    }
    return 'no answer';
  } finally {
    server.kill();
  }
}

const SETTINGS = { 'as it comes': {}, 'with serverExternalPackages': { serverExternalPackages: ['@strided/dgesv'] } };

for (const [title, settings] of firstOrAll(Object.entries(SETTINGS))) {
  test(`a standalone build of Next.js, ${title}`, async (t) => {
    const app = scratch();
    const env = { ...AS_USER, NEXT_TELEMETRY_DISABLED: '1' };
    await run('cp', ['-R', join(tools, 'node_modules'), app]);
    cpSync(join(dir, 'node_modules/@strided/dgesv'), join(app, 'node_modules/@strided/dgesv'), { recursive: true });
    write(join(app, 'package.json'), { private: true });
    write(join(app, 'next.config.js'), `module.exports = ${JSON.stringify({ output: 'standalone', ...settings })};`);
    write(join(app, 'app/solve/route.js'), `import dgesv from '@strided/dgesv';
      export const dynamic = 'force-dynamic';
      export function GET() { ${check} return new Response(dgesv.backend); }`);
    const built = await attempt(process.execPath, ['node_modules/next/dist/bin/next', 'build'], { cwd: app, env });
    t.equal(complaint(built), '');
    t.doesNotMatch(built.stdout + built.stderr, /strided/i, 'without a warning about the package');

    const deployed = join(scratch(), 'deployed');
    const address = await freeAddress();
    const [HOSTNAME, PORT] = address.split(':');
    renameSync(join(app, '.next/standalone'), deployed);
    rmSync(app, { recursive: true });
    const options = { cwd: deployed, env: { HOSTNAME, PORT } };
    t.equal(await answerOf(process.execPath, ['server.js'], options, `http://${address}/solve`), widest);
  });
}

test('workerd, which compiles no WebAssembly from bytes', async (t) => {
  const app = scratch();
  const address = await freeAddress();
  cpSync(join(dir, 'node_modules/@strided/dgesv/dist/browser.mjs'), join(app, 'dgesv.mjs'));
  write(join(app, 'worker.mjs'), `import dgesv from 'dgesv.mjs';
    export default { fetch() {
      ${check}
      const n = 60, A = new Float64Array(n * n).map((_, k) => (k % (n + 1) ? 0 : 2)), B = new Float64Array(n).fill(6);
      return new Response([dgesv('row-major', n, 1, A, n, new Int32Array(n), B, 1), B[n - 1], dgesv.backend].join());
    } };`);
  write(join(app, 'config.capnp'), `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (compatibilityDate = "2026-01-01", modules = [
        (name = "worker.mjs", esModule = embed "worker.mjs"), (name = "dgesv.mjs", esModule = embed "dgesv.mjs")]))],
      sockets = [(name = "http", address = "${address}", http = (), service = "main")]);`);
  const workerd = join(tools, 'node_modules/@cloudflare/workerd-linux-64/bin/workerd');
  t.equal(await answerOf(workerd, ['serve', 'config.capnp'], { cwd: app }, `http://${address}/`), '0,3,js');
});
