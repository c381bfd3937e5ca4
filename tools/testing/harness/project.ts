import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { installTarballs } from '../../common/kit.ts';
import { attempt, run, type Options, type Outcome } from '../../common/process.ts';
import { CACHE, ROOT, write, type Package } from '../../common/workspace.ts';

// Scratch projects outside the checkout, removed when the process ends.

let base: string | undefined;

export function scratch(): string {
  if (!base) {
    const made = realpathSync(mkdtempSync(join(tmpdir(), 'strided-')));
    base = made;
    process.on('exit', () => rmSync(made, { recursive: true, force: true }));
  }
  return mkdtempSync(join(base, 'p'));
}

/** The slow tests install all the tarballs here, once. */
export const INSTALLED = join(CACHE, 'installed');

/** An empty project with some of the packed tarballs installed, or a copy of the one that has them all. */
export async function project(chosen?: Package[]): Promise<string> {
  const dir = scratch();
  if (chosen) return installTarballs(dir, chosen);
  cpSync(INSTALLED, dir, { recursive: true });
  return dir;
}

/** A git repository at `dir` with the working tree's files in one commit: what a fresh clone would hold. */
export async function snapshot(dir: string): Promise<string> {
  mkdirSync(dir, { recursive: true });
  for (const file of (await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])).split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(dir, file));
  }
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of [['init', '-b', 'main'], ['add', '.'], [...identity, 'commit', '-m', 'Snapshot']]) {
    await run('git', args, { cwd: dir });
  }
  return dir;
}

const INHERITED = Object.keys(process.env).filter((name) => /^(npm_|INIT_CWD|NODE_PATH|STRIDED_|TEST)/.test(name));

/** What `npm run` put in the environment would lead a nested npm, or a nested script, back to this checkout. */
export const AS_USER: Record<string, string | undefined> = {
  ...Object.fromEntries(INHERITED.map((name) => [name, undefined])),
  PATH: process.env.PATH?.split(':').filter((dir) => !dir.includes('node_modules')).join(':'),
};

let scripts = 0;

/** Runs a script in a project, as ESM if it has an import statement. `flags` go to Node. */
export function script(dir: string, source: string,
  { env, flags = [] }: Options & { flags?: string[] } = {}): Promise<Outcome> {
  const file = join(dir, `script${scripts++}.${/^\s*import /m.test(source) ? 'mjs' : 'cjs'}`);
  write(file, source);
  return attempt(process.execPath, [...flags, file], { cwd: dir, env });
}

/** Bundles a script with the packages of a project, by default as a module for browsers. */
export async function bundleIn(dir: string, contents: string, options?: BuildOptions): Promise<string> {
  const stdin = { contents, resolveDir: dir };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', ...options, write: false });
  return outputFiles[0].text;
}

/** All that a command printed, and how it ended if that was not well. */
export function printed({ status, stdout, stderr }: Outcome): string {
  return `${stdout}${stderr}${status === 0 ? '' : `(status ${status})`}`.trim();
}

/** Nothing if a command succeeded, and otherwise what it printed. */
export function complaint(outcome: Outcome): string {
  return outcome.status === 0 ? '' : printed(outcome);
}
