// Builds and installs the packages of another commit, to be measured beside today's.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installFiles } from '../common/kit.ts';
import { run } from '../common/process.ts';
import { unlessFresh } from '../common/stamp.ts';
import { CACHE, ROOT, filesIn } from '../common/workspace.ts';

/** Gives a project with that commit's tarballs installed. */
export async function installCommit(revision: string): Promise<string> {
  const commit = (await run('git', ['rev-parse', '--verify', `${revision}^{commit}`])).trim();
  const home = join(CACHE, 'commits', commit);
  const project = join(home, 'project');
  await unlessFresh(join(home, 'stamp'), commit, project, async () => {
    console.error(`Building ${revision}...`);
    // The clone lies outside this repository. Inside it, an old commit packs tarballs without their scripts.
    const clone = mkdtempSync(join(tmpdir(), 'strided-'));
    try {
      await run('git', ['clone', '--quiet', '--no-checkout', ROOT, clone]);
      await run('git', ['checkout', '--quiet', commit], { cwd: clone });
      await run('npm', ['run', 'pack'], { cwd: clone });
      await installFiles(project, filesIn(join(clone, 'tarballs')));
    } finally {
      rmSync(clone, { recursive: true });
    }
  });
  return project;
}
