import { spawn } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import test from 'tape';
import { kit } from '../../tools/common/kit.ts';
import { attempt, run } from '../../tools/common/process.ts';
import { freeAddress } from '../../tools/common/server.ts';
import { LERNA, ROOT, TARBALLS, filesIn, packages, readJson, write } from '../../tools/common/workspace.ts';
import { nativeBackends } from '../../tools/testing/harness/backends.ts';
import {
  AS_USER,
  complaint,
  printed,
  project,
  scratch,
  script,
  snapshot,
} from '../../tools/testing/harness/project.ts';
import { PRINT_BACKENDS } from '../../tools/testing/harness/bundled-suites.ts';

/** Starts a registry on loopback that knows no other, and gives its address. */
async function startRegistry(t) {
  const tools = await kit('registry', { verdaccio: '6.1.6' });
  const home = scratch();
  const address = await freeAddress();

  write(join(home, 'config.yaml'), {
    storage: './storage',
    web: { enable: false },
    packages: { '**': { access: '$all', publish: '$all' } },
  });
  const server = spawn(process.execPath, [join(tools, 'node_modules/.bin/verdaccio'), '--config',
    join(home, 'config.yaml'), '--listen', address], { stdio: 'ignore' });
  t.teardown(() => server.kill());
  for (let tries = 0; tries < 120 && !(await fetch(`http://${address}/-/ping`).catch(() => undefined)); tries++) {
    await setTimeout(500);
  }
  return address;
}

/** Runs `lerna version` in a clone, without pushing. */
function setVersion(clone, version) {
  const env = { ...AS_USER, NX_DAEMON: 'false' };
  for (const role of ['AUTHOR', 'COMMITTER']) {
    Object.assign(env, { [`GIT_${role}_NAME`]: 'test', [`GIT_${role}_EMAIL`]: 'test@example.invalid' });
  }
  return run(process.execPath, [LERNA, 'version', version, '--no-push', '--yes'], { cwd: clone, env });
}

/** A clone that borrows this checkout's tools. npm would empty a link to all of node_modules, so each has its own. */
async function cloneWithTools() {
  const clone = await snapshot(scratch());
  write(join(clone, '.git/info/exclude'), '.cache\n');
  mkdirSync(join(clone, 'node_modules'));
  for (const path of ['.cache', 'node_modules/.bin', 'node_modules/tsx', 'node_modules/lerna']) {
    symlinkSync(join(ROOT, path), join(clone, path));
  }
  return clone;
}

test('lerna version sets the root package and the lockfile too, in the commit that it tags', async (t) => {
  const clone = await cloneWithTools();
  await setVersion(clone, '9.1.0');
  const tagged = async (file) => JSON.parse(await run('git', ['show', `v9.1.0:${file}`], { cwd: clone }));
  for (const file of ['package.json', 'package-lock.json', 'lerna.json', 'packages/dtrmv/package.json']) {
    t.equal((await tagged(file)).version, '9.1.0', file);
  }
  t.doesNotMatch(JSON.stringify(await tagged('package-lock.json')), /"resolved":"http/, 'and names no registry');
  t.equal(await run('git', ['status', '--porcelain'], { cwd: clone }), '', 'nothing is left out');
});

test('a rehearsal of the release', async (t) => {
  const address = await startRegistry(t);
  const npmrc = join(scratch(), 'npmrc');
  write(npmrc, `registry=http://${address}/\n//${address}/:_authToken=rehearsal\n`);
  const env = {
    ...AS_USER,
    npm_config_userconfig: npmrc,
    GITHUB_SERVER_URL: 'https://example.invalid',
    GITHUB_REPOSITORY: 'owner/strided',
    GITHUB_ACTIONS: undefined,
  };

  const clone = await cloneWithTools();
  cpSync(TARBALLS, join(clone, 'tarballs'), { recursive: true });
  const publish = () =>
    attempt(process.execPath, ['--import', 'tsx', 'tools/commands/publish.ts', `--registry=http://${address}/`], {
      cwd: clone,
      env,
    });
  t.equal(complaint(await publish()), '', 'lerna publishes');

  const app = scratch();
  write(join(app, 'package.json'), { private: true });
  await run('npm', ['install', `--cache=${scratch()}`, ...packages.map(({ name }) => `@strided/${name}`)], {
    cwd: app,
    env,
  });
  t.equal(printed(await script(app, PRINT_BACKENDS)), nativeBackends()[0], 'what it published works');
  t.equal(readJson(join(app, 'node_modules/@strided/dtrmv/package.json')).repository.url,
    'git+https://example.invalid/owner/strided.git');

  const contents = (dir) =>
    filesIn(join(dir, 'node_modules/@strided')).filter((file) => !file.endsWith('package.json'))
      .map((file) => `${file.slice(dir.length)} ${readFileSync(file, 'base64')}`).join('\n');
  t.ok(contents(app) === contents(await project()), 'and is what the tarballs hold');
  t.equal((await fetch(`http://${address}/@strided%2finternal-native`)).status, 404,
    'a private package is not published');

  // The tarballs of a prerelease differ in their version alone.
  const [{ version }] = packages;
  const next = '9.0.0-0';
  await setVersion(clone, next);
  for (const { name } of packages) {
    const tarballFor = (number) => join(clone, `tarballs/strided-${name}-${number}.tgz`);
    const cwd = scratch();
    await run('tar', ['-xzf', tarballFor(version)], { cwd });
    cpSync(join(clone, 'packages', name, 'package.json'), join(cwd, 'package/package.json'));
    await run('tar', ['-czf', tarballFor(next), 'package'], { cwd });
  }
  t.equal(complaint(await publish()), '', 'lerna publishes a prerelease');
  const tags = (await (await fetch(`http://${address}/@strided%2fdtrmv`)).json())['dist-tags'];
  t.deepEqual(tags, { latest: version, next }, 'which does not become the latest');

  const tarball = join(clone, `tarballs/strided-dtrmv-${next}.tgz`);
  await run('sh', ['-c', `tar -xzf "${tarball}" && rm -r package/prebuilds/win32-x64 && tar -czf "${tarball}" package`],
    { cwd: scratch() });
  t.match(printed(await publish()), /dtrmv has no binary for win32-x64/, 'a tarball without every binary is refused');
});
