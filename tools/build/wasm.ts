// Compiles a routine's addon.c to WebAssembly, with a clang that is itself WebAssembly, so any machine can do it.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { ARGUMENTS } from '../../packages/internal-native/lib/wasm/layout.ts';
import { CACHE, filesIn, write, type Package } from '../common/workspace.ts';
import { CLANG_OPTIMISATION, WARNINGS } from './compiler.ts';

type Tree = { [name: string]: Tree | string | Uint8Array };

export function moduleOf(pkg: Package): string {
  return join(CACHE, 'wasm', `${pkg.name}.wasm`);
}

/** The compiler sees no disk, only the files that it is given. */
function treeOf(dir: string): Tree {
  const tree: Tree = {};
  const files = ['src', 'include'].flatMap((folder) => filesIn(join(dir, folder)));
  for (const file of files.filter((path) => /\.[ch]$/.test(path))) {
    let folder = tree;
    for (const name of relative(dir, dirname(file)).split(/[\\/]/)) {
      folder[name] ??= {};
      folder = folder[name] as Tree;
    }
    folder[basename(file)] = readFileSync(file, 'utf8');
  }
  return tree;
}

/** The ids of a module's sections, each of which starts with its id and its size in LEB128. */
function sectionsOf(module: Uint8Array): number[] {
  const ids: number[] = [];
  for (let at = 8; at < module.length;) {
    ids.push(module[at++]);
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7, more = module[at++] >= 128) size |= (module[at] & 127) << shift;
    at += size;
  }
  return ids;
}

const DATA_SECTION = 11;

export async function compileModule(dir: string): Promise<Uint8Array> {
  const { commands } = await import('@yowasp/clang');
  // A run without arguments loads the compiler, and is the only one that can be told not to print its progress.
  await commands.clang(undefined, undefined, { fetchProgress: () => {} });
  const built = await commands.clang([
    ...CLANG_OPTIMISATION,
    '-Os',
    ...WARNINGS,
    // These are all the features that a module may use, so a newer compiler cannot shut out older browsers.
    '-mcpu=mvp',
    '-msign-ext',
    '-mbulk-memory',
    '-msimd128',
    '-mnontrapping-fptoint',
    '-ffreestanding',
    '-nostdlib',
    '-fno-jump-tables',
    `-Wl,--no-entry,--import-memory,--stack-first,-z,stack-size=${ARGUMENTS},--strip-all,--compress-relocations`,
    '-I',
    'include',
    'src/addon.c',
    '-o',
    'module.wasm',
  ], treeOf(dir)) as Tree;
  const module = built['module.wasm'] as Uint8Array;
  if (sectionsOf(module).includes(DATA_SECTION)) {
    throw new Error(`${dir}: the module has static data, so it cannot share a memory`);
  }
  return module;
}

/**
 * A module as ASCII. A byte is its remainder by 88, counted from `#`, after `{` or `|` if the quotient is 1 or 2.
 * It is shorter than base 64, and a quarter smaller after gzip, since equal bytes stay equal text.
 */
export function encode(module: Uint8Array): string {
  const asText = (byte: number): string => ['', '{', '|'][Math.floor(byte / 88)] + String.fromCharCode(35 + byte % 88);
  return Array.from(module, asText).join('');
}

export async function buildModule(pkg: Package): Promise<void> {
  write(moduleOf(pkg), await compileModule(pkg.dir));
}
