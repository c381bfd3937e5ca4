import { createRequire } from 'node:module';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { attempt } from '../common/process.ts';
import { HOST } from '../common/workspace.ts';
import { bind, isInstalled } from '../peers/native.ts';
import { NPM_PEERS } from '../peers/npm.ts';
import { describePython } from '../peers/python.ts';

/** The best of a few runs of a loop that only multiplies and adds, in GFLOPS. */
export function measurePeak(): number {
  if (!isInstalled('limit')) return NaN;
  const loop = bind('limit', 'limit_arithmetic', 'dv');
  return Math.max(...Array.from({ length: 20 }, () => {
    const start = performance.now();
    const flops = loop(1e7) as number;
    return flops / (performance.now() - start) / 1e6;
  }));
}

/** Asks each native peer for its version, and for the kernel that it chose. */
const VERSIONS = {
  OpenBLAS(): string {
    const [, version] = String(bind('OpenBLAS', 'openblas_get_config', 's')()).split(' ');
    return `${version}, kernel ${bind('OpenBLAS', 'openblas_get_corename', 's')()}`;
  },
  MKL(): string {
    const text = new Uint8Array(200);
    bind('MKL', 'MKL_Get_Version_String', 'nav')(text, text.length);
    return `${/Version (\S+)/.exec(new TextDecoder().decode(text))?.[1]}`;
  },
  BLIS(): string {
    bind('BLIS', 'bli_init', 'n')();
    const kernel = bind('BLIS', 'bli_arch_string', 'sv')(bind('BLIS', 'bli_arch_query_id', 'i')());
    return `${bind('BLIS', 'bli_info_get_version_str', 's')()}, kernel ${kernel}`;
  },
};

function versionOf(library: keyof typeof VERSIONS): string {
  return isInstalled(library) ? VERSIONS[library]() : 'not found, so not measured';
}

/** The hardware, and the version and kernel of each peer. */
export async function describeMachine(project: string, binaries: string, routine: string,
  peak: number): Promise<Record<string, string>> {
  const { backend } = createRequire(join(project, 'index.js'))(`@strided/${routine}`) as { backend: string };
  const family = /CPU family:\s+(\d+)/.exec((await attempt('lscpu', [])).stdout)?.[1];
  const clang = (await attempt('clang', ['-dumpversion'])).stdout.trim();

  return {
    CPU: `${cpus()[0].model}${family ? `, family ${family}` : ''}, ${availableParallelism()} cores`,
    'Peak of one core': `${peak.toFixed(0)} GFLOPS`,
    Node: `${process.version}, ${HOST}`,
    Strided: `${backend}; ${binaries.startsWith('Binaries') ? `the packed binary, built by clang ${clang}` : binaries}`,
    OpenBLAS: versionOf('OpenBLAS'),
    MKL: versionOf('MKL'),
    BLIS: versionOf('BLIS'),
    Python: await describePython(),
    'npm peers': Object.entries(NPM_PEERS).map(([name, version]) => `${name} ${version}`).join(', '),
  };
}
