// Publishes the contents of tarballs/ with lerna, so that what was tested is what is released. Its arguments
// go to lerna.
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PLATFORMS, prebuildOf } from '../build/prebuilds.ts';
import { run } from '../common/process.ts';
import { LERNA, packages, readJson, tarballOf, write } from '../common/workspace.ts';

const CONTENTS = '.release';
const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;

for (const pkg of packages) {
  const dir = join(pkg.dir, CONTENTS);
  rmSync(dir, { recursive: true, force: true });
  mkdirSync(dir);
  await run('tar', ['-xzf', tarballOf(pkg), '-C', dir, '--strip-components=1']);

  const missing = pkg.hasKernels
    ? PLATFORMS.filter((platform) => !existsSync(prebuildOf({ ...pkg, dir }, platform)))
    : [];
  if (missing.length > 0) {
    throw new Error(`${pkg.name} has no binary for ${missing.join(', ')}. Run npm run pack -- --release.`);
  }

  // Provenance needs each manifest to name the repository whose workflow publishes it.
  if (GITHUB_REPOSITORY) {
    const repository = {
      type: 'git',
      url: `git+${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}.git`,
      directory: `packages/${pkg.name}`,
    };
    write(join(dir, 'package.json'), { ...readJson<object>(join(dir, 'package.json')), repository });
  }
}

// lerna's own --pre-dist-tag misses a prerelease such as 1.0.0-0.
const tag = packages[0].version.includes('-') ? 'next' : 'latest';
const args = [LERNA, 'publish', 'from-package', `--contents=${CONTENTS}`, `--dist-tag=${tag}`, '--yes',
  '--ignore-scripts', ...process.argv.slice(2)];
console.log(await run(process.execPath, args, { live: true, env: { NX_DAEMON: 'false' } }));
