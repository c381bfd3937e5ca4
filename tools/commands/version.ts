// lerna runs this once it has chosen a version. It leaves out the root package, which is what a git install gets.
import { join } from 'node:path';
import { run } from '../common/process.ts';
import { ROOT, readJson, write } from '../common/workspace.ts';

const manifest = join(ROOT, 'package.json');
const { version } = readJson<{ version: string }>(join(ROOT, 'lerna.json'));
write(manifest, { ...readJson<object>(manifest), version });
await run('git', ['add', manifest]);
