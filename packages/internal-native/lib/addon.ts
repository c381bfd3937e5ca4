import type * as Fs from 'node:fs';
import type * as Module from 'node:module';

/** An add-on's exports: the routine's name, and a function for each back end that this CPU can run. */
export type Addon = Record<string, unknown>;

const ELF_MAGIC = 0x7f454c46;

/**
 * Linux maps a truncated library without complaint, and the process then dies of SIGBUS. The section table is the
 * last thing in an ELF file, so a file that holds all of it is whole. macOS and Windows check for themselves.
 */
function isTruncated(file: Buffer): boolean {
  const is64BitLittleEndian = file[4] === 2 && file[5] === 1;
  if (file.length < 64) return true;
  if (file.readUInt32BE(0) !== ELF_MAGIC || !is64BitLittleEndian) return false;
  return file.readUIntLE(0x28, 6) + file.readUInt16LE(0x3a) * file.readUInt16LE(0x3c) > file.length;
}

/** Requires a routine's add-on, or throws the reasons why it cannot. This code runs as `dist/index.cjs`. */
export function requireAddon(routine: string): Addon {
  // These throw inside an ESM bundle, where static imports would stop the whole bundle from loading.
  const fs = require('node:fs') as typeof Fs;
  const { createRequire } = require('node:module') as typeof Module;

  const platform = `${process.platform}-${process.arch}`;
  const reasons: string[] = [];
  // A binary compiled on this machine, in the workspace or in an installed package, comes before a prebuilt one.
  for (const folder of ['build/Release', 'src/build/Release', `prebuilds/${platform}`]) {
    const file = `${__dirname}/../${folder}/${routine}.node`;
    if (!fs.existsSync(file)) continue;
    try {
      if (isTruncated(fs.readFileSync(file))) throw new Error('the file is truncated');
      // Bundlers follow a bare `require`, and fail or warn at a binary.
      const addon = createRequire(__filename)(file) as Addon;
      if (addon.routine === routine) return addon;
      throw new Error('it is another add-on');
    } catch (error) {
      reasons.push(`${folder}/${routine}.node: ${(error as Error).message}`);
    }
  }
  throw new Error(reasons.join('; ') || `there is no binary for ${platform}`);
}
