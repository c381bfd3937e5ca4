import { foldersOf } from './folders.ts';
import { fs, modules, path } from './host.ts';

/** The package's version and a digest of its C, which the build writes here and into the add-on. */
declare const NATIVE_VERSION: string;

/** An add-on's exports: `package`, `version`, and a maker of kernels for each back end that this CPU can run. */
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

function open(name: string, file: string): Addon {
  if (isTruncated(fs().readFileSync(file))) throw new Error('the file is truncated');
  // Bundlers follow a bare `require`, and fail or warn at a binary.
  const addon = modules().createRequire(file)(file) as Addon;
  if (addon.package !== name) throw new Error('it is another add-on');
  if (addon.version !== NATIVE_VERSION) {
    throw new Error(`its version is ${addon.version ?? 'older'}, not ${NATIVE_VERSION}`);
  }
  return addon;
}

/** Requires a package's add-on, or throws the reasons why it cannot. */
export function requireAddon(name: string): Addon {
  const reasons: string[] = [];
  const searched: string[] = [];
  for (const folder of foldersOf(name)) {
    const file = path().join(folder, `${name}.node`);
    searched.push(folder);
    try {
      if (fs().existsSync(file)) return open(name, file);
    } catch (error) {
      reasons.push(`${file}: ${(error as Error).message}`);
    }
  }
  throw new Error([...reasons, `no usable ${name}.node is in any of these folders:`, ...searched].join('\n  '));
}
