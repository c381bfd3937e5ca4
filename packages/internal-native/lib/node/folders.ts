// Where a binary may lie. Every folder is found from the running file, and none from the working directory.
import { packagedFolder, path, url } from './host.ts';

/** The folder of the file that is running, which an ESM bundle can learn only from its stack. */
function folderOnStack(): string | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = 1;
    Error.prepareStackTrace = (_, [site]) => site.getFileName();
    const file = String(new Error().stack);
    return path().dirname(file.startsWith('file:') ? url().fileURLToPath(file) : file);
  } catch {
    return undefined;
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}

/** A binary compiled on this machine, in the workspace or in an installed package, comes before a prebuilt one. */
function inPackage(root: string): string[] {
  return ['build/Release', 'src/build/Release', `prebuilds/${process.platform}-${process.arch}`].map((folder) =>
    path().join(root, folder)
  );
}

/** The names under which npm's `overrides` may have installed a package, in the place of stdlib's. */
function installedNames(name: string): string[] {
  const families = ['blas-base', 'lapack-base', 'stats-strided-distances'];
  return [`@strided/${name}`, ...families.map((family) => `@stdlib/${family}-${name}`)];
}

function* around(name: string, home: string | undefined): Generator<string> {
  const { dirname, isAbsolute, join } = path();
  if (!home || !isAbsolute(home)) return;
  // In its package, this file is dist/index.cjs. A bundle may have the binaries above it or beside it.
  yield* [...inPackage(dirname(home)), ...inPackage(home), home];
  for (let folder = home, last = ''; folder !== last; last = folder, folder = dirname(folder)) {
    for (const installed of installedNames(name)) yield* inPackage(join(folder, 'node_modules', installed));
    yield join(folder, 'node_modules/strided/packages', name, 'build/Release');
  }
}

/** In order of preference. A bundler may have replaced `__dirname`, or left it out. */
export function* foldersOf(name: string): Generator<string> {
  const named = packagedFolder(name) ?? (typeof __dirname === 'string' ? __dirname : undefined);
  yield* around(name, named);
  const real = folderOnStack();
  if (real !== named) yield* around(name, real);
}
