// The add-ons use no libc, so one lld links every platform's binary, without a sysroot.
import { join } from 'node:path';
import { attempt, run } from '../common/process.ts';
import { ROOT, write } from '../common/workspace.ts';
import { PREBUILT } from './flags.ts';

/** Makes in `folder` what a platform's links have in common, and gives lld's arguments for one of them. */
type Linker = (lld: string, folder: string) => Promise<(output: string) => string[]>;

const linux: Linker =
  async () => (output) => ['-flavor', 'gnu', '-shared', '-s', '--gc-sections', '-z', 'noexecstack', '-o', output];

function darwin(cpu: string): Linker {
  return async (_, folder) => {
    // dyld refuses an image that does not name libSystem, which also holds the binder for lazy symbols.
    const system = join(folder, 'libSystem.tbd');
    const targets = 'targets: [ x86_64-macos, arm64-macos ]';
    write(system,
      `--- !tapi-tbd\ntbd-version: 4\n${targets}\ninstall-name: /usr/lib/libSystem.B.dylib\n`
        + `exports:\n  - ${targets}\n    symbols: [ dyld_stub_binder ]\n...\n`);
    const platform = ['-arch', cpu, '-platform_version', 'macos', '11.0', '11.0'];
    // Without constant data there is one segment fewer, which is 16 kB on arm64.
    const bundle = ['-bundle', '-undefined', 'dynamic_lookup', '-dead_strip', '-no_data_const'];
    return (output) => ['-flavor', 'darwin', ...platform, ...bundle, system, '-o', output];
  };
}

export const WINDOWS_RUNTIME = join(ROOT, 'packages/internal-native/src/windows.c');
export const KERNEL32 = ['GetModuleHandleA', 'GetProcAddress', 'CreateThread', 'WaitForSingleObject', 'CloseHandle',
  'CreateWaitableTimerExW', 'SetWaitableTimer', 'Sleep', 'GetProcessHeap', 'HeapAlloc', 'HeapFree'];

const windows: Linker = async (lld, folder) => {
  const link = ['-flavor', 'link', '/machine:x64'];
  const [definition, library, runtime] = ['kernel32.def', 'kernel32.lib', 'windows.o'].map((file) =>
    join(folder, file)
  );
  write(definition, `LIBRARY kernel32.dll\nEXPORTS\n${KERNEL32.join('\n')}\n`);
  await run(lld, [...link, `/def:${definition}`, `/out:${library}`]);
  await run('clang', [...PREBUILT['win32-x64'], '-c', WINDOWS_RUNTIME, '-o', runtime]);
  const dll = ['/dll', '/entry:bind_host', '/nodefaultlib', '/opt:ref', '/Brepro',
    `/implib:${join(folder, 'addon.lib')}`];
  return (output) => [...link, ...dll, `/out:${output}`, runtime, library];
};

export const LINKERS: Record<string, Linker> = {
  'linux-x64': linux,
  'linux-arm64': linux,
  'darwin-x64': darwin('x86_64'),
  'darwin-arm64': darwin('arm64'),
  'win32-x64': windows,
};

/** The lld that goes with clang, or undefined if either is missing. */
export async function findLinker(): Promise<string | undefined> {
  const { status, stdout } = await attempt('clang', ['-print-prog-name=lld']);
  if (status !== 0) return undefined;
  return (await attempt(stdout.trim(), ['-flavor', 'gnu', '--version'])).status === 0 ? stdout.trim() : undefined;
}
