import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { NODE_API } from '../build/compiler.ts';
import { STRICT } from '../build/flags.ts';
import { run } from '../common/process.ts';
import type { Implementation } from '../common/routine.ts';
import { digest, unlessFresh } from '../common/stamp.ts';
import { CACHE, ROOT } from '../common/workspace.ts';

const LIB = `/usr/lib/${process.arch === 'arm64' ? 'aarch64' : 'x86_64'}-linux-gnu`;
const BRIDGE = join(CACHE, 'bridge/bridge.node');

/** The library in the folder that `--peers` names, which reaches each measuring process as BENCH_PEERS. */
function inPeersFolder(...files: string[]): string | undefined {
  const folder = process.env.BENCH_PEERS;
  return folder && files.map((file) => join(folder, file)).find((path) => existsSync(path));
}

/** Each library by its full path, since Debian's alternatives may point libblas.so at any of them. */
const LIBRARIES = {
  OpenBLAS: () => inPeersFolder('libopenblas.so.0') ?? `${LIB}/openblas-pthread/libopenblas.so.0`,
  MKL: () => inPeersFolder('libmkl_rt.so.3', 'libmkl_rt.so.2') ?? `${LIB}/libmkl_rt.so`,
  BLIS: () => inPeersFolder('libblis.so.4') ?? `${LIB}/blis-openmp/libblis.so.4`,
  BLAS: () => `${LIB}/blas/libblas.so.3`,
  LAPACK: () => `${LIB}/lapack/liblapack.so.3`,
  limit: () => BRIDGE,
};
export type Library = keyof typeof LIBRARIES;

export function isInstalled(library: Library): boolean {
  return existsSync(LIBRARIES[library]()) && existsSync(BRIDGE);
}

export async function buildBridge(compiler: string): Promise<void> {
  const sources = ['bridge.c', 'limit.c', 'columns.c'].map((file) => join(ROOT, 'tools/peers', file));
  const link = process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : ['-ldl'];
  await unlessFresh(`${BRIDGE}.stamp`, digest(sources, compiler), BRIDGE, async () => {
    await run(compiler, ['-O2', '-march=native', '-shared', '-fPIC', ...STRICT, '-I', join(NODE_API, 'include'),
      ...sources, ...link, '-o', BRIDGE]);
  });
}

/** A library's function; bridge.c explains the signature. */
export function bind(library: Library, symbol: string, signature: string): Implementation {
  const bridge = createRequire(import.meta.url)(BRIDGE) as {
    bind(path: string, symbol: string, signature: string): Implementation;
  };
  return bridge.bind(LIBRARIES[library](), symbol, signature);
}
