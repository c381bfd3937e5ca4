// Compiles the kernels to WebAssembly, with a clang that is itself WebAssembly, so any machine can do it.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ARGUMENTS } from '../../packages/internal-native/lib/wasm/layout.ts';
import { ROOT, write, type Package } from '../common/workspace.ts';
import { WASM } from './flags.ts';
import { sourcesOf } from './headers.ts';
import { familiesOf, kernels, symbolOf } from './kernels.ts';
import { folderOf, sharedObjects, type Target } from './unit.ts';

type Tree = { [name: string]: Tree | string | Uint8Array };

export function moduleOf(pkg: Package, family: string): string {
  return join(folderOf('wasm'), pkg.name, `${family}.wasm`);
}

const fromRoot = (path: string): string => relative(ROOT, path).replaceAll('\\', '/') || '.';

/** The compiler sees no disk, only the files that it is given. */
function treeOf(files: string[]): Tree {
  const tree: Tree = {};
  for (const file of files) {
    const names = fromRoot(file).split('/');
    let folder = tree;
    for (const name of names.slice(0, -1)) {
      folder[name] ??= {};
      folder = folder[name] as Tree;
    }
    folder[names[names.length - 1]] = readFileSync(file);
  }
  return tree;
}

/** Runs a tool on some files, and gives the one that it writes. */
async function outputOf(tool: 'clang' | 'wasm-ld', args: string[], files: string[]): Promise<Uint8Array> {
  const { commands } = await import('@yowasp/clang');
  // A run without arguments loads the compiler, and is the only one that can be told not to print its progress.
  await commands.clang(undefined, undefined, { fetchProgress: () => {} });
  return (await commands[tool]([...args, '-o', 'output'], treeOf(files)) as Tree).output as Uint8Array;
}

const target: Target = {
  name: 'wasm',
  facts: WASM,
  async compile(source, object, includes) {
    const args = [...WASM, ...includes.map((arg) => (arg === '-I' ? arg : fromRoot(arg))), '-c', fromRoot(source)];
    write(object, await outputOf('clang', args, [source, ...sourcesOf(kernels)]));
  },
};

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

const LINK = ['--no-entry', '--import-memory', '--stack-first', '-z', `stack-size=${ARGUMENTS}`, '--strip-all',
  '--compress-relocations'];

/** Links a module for each of a package's families. */
export async function buildModules(pkg: Package): Promise<void> {
  const objects = await sharedObjects(target);
  for (const [family, names] of Object.entries(familiesOf(pkg))) {
    const exported = names.map((name) => `--export=${symbolOf(name)}`);
    const module = await outputOf('wasm-ld', [...LINK, ...exported, ...objects.map(fromRoot)], objects);
    if (sectionsOf(module).includes(DATA_SECTION)) {
      throw new Error(`${pkg.name}: the module ${family} has static data, so it cannot share a memory`);
    }
    write(moduleOf(pkg, family), module);
  }
}

/**
 * A module as ASCII. A byte is its remainder by 88, counted from `#`, after `{` or `|` if the quotient is 1 or 2.
 * It is shorter than base 64, and a quarter smaller after gzip, since equal bytes stay equal text.
 */
export function encode(module: Uint8Array): string {
  const asText = (byte: number): string => ['', '{', '|'][Math.floor(byte / 88)] + String.fromCharCode(35 + byte % 88);
  return Array.from(module, asText).join('');
}
