// What the loader needs from Node. This code runs as dist/index.cjs, or inside a user's bundle of either module format.
import type * as Fs from 'node:fs';
import type * as Module from 'node:module';
import type * as Os from 'node:os';
import type * as Path from 'node:path';
import type * as Url from 'node:url';
import type * as V8 from 'node:v8';
import type * as Workers from 'node:worker_threads';

// An ESM bundle has no `require`, and Node before 20.16 has no getBuiltinModule. A static import would stop a bundle
// that lacks both from loading at all.
const builtin = (id: string): unknown => process.getBuiltinModule?.(id);
export const fs = (): typeof Fs => (builtin('fs') ?? require('node:fs')) as typeof Fs;
export const modules = (): typeof Module => (builtin('module') ?? require('node:module')) as typeof Module;
export const os = (): typeof Os => (builtin('os') ?? require('node:os')) as typeof Os;
export const path = (): typeof Path => (builtin('path') ?? require('node:path')) as typeof Path;
export const url = (): typeof Url => (builtin('url') ?? require('node:url')) as typeof Url;
export const workers = (): typeof Workers =>
  (builtin('worker_threads') ?? require('node:worker_threads')) as typeof Workers;

type Snapshots = typeof V8.startupSnapshot;

/** Node's interface to start-up snapshots, while it builds one. Its module is slow to load, so the flags come first. */
export function snapshotInProgress(): Snapshots | undefined {
  try {
    if (!process.execArgv.some((flag) => /snapshot|-sea\b/.test(flag))) return undefined;
    const { startupSnapshot } = (builtin('v8') ?? require('node:v8')) as typeof V8;
    return startupSnapshot.isBuildingSnapshot() ? startupSnapshot : undefined;
  } catch {
    return undefined;
  }
}

/** An environment variable; undefined if it is empty, or if Deno does not allow reading it. */
export function variable(name: string): string | undefined {
  try {
    return process.env[name] || undefined;
  } catch {
    return undefined;
  }
}

/**
 * The folder of this code, if its package's prebuilt binary lies beside it. Next.js and other tools that trace an app's
 * files copy a binary only if they can read its path, and the use of that path, from one expression.
 */
export function packagedFolder(name: string): string | undefined {
  try {
    const platform = `${process.platform}-${process.arch}`;
    return (require('node:fs') as typeof Fs).existsSync(`${__dirname}/../prebuilds/${platform}/${name}.node`)
      ? __dirname
      : undefined;
  } catch {
    return undefined;
  }
}
