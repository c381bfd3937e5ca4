import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../common/workspace.ts';

export const NODE_API = join(ROOT, 'node_modules/node-api-headers');

/** The flags that find headers in these folders, and then Node-API's. */
export function includeFlags(folders: string[]): string[] {
  return [...folders, join(NODE_API, 'include')].flatMap((folder) => ['-I', folder]);
}

/**
 * The C compiler: `CC` if it is set, or the first one on the path. On Windows, node-gyp looks for Visual Studio itself.
 */
export function findCompiler(): string | undefined {
  return (process.env.CC ? [process.env.CC] : ['cc', 'gcc', 'clang'])
    .find((command) => spawnSync(`${command} --version`, { shell: true }).status === 0);
}
