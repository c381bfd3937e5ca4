// Every flag that the C is compiled with.

export const WARNINGS = ['-Wall', '-Wextra'];

/** An installed package is compiled by compilers that we have not seen, so only our own builds stop at a warning. */
export const STRICT = [...WARNINGS, '-Werror'];

/** The loops are vectorised and unrolled by hand. More of either only makes a binary larger. */
export const CLANG_OPTIMISATION = ['-O2', '-fno-vectorize', '-fno-slp-vectorize', '-fno-unroll-loops'];

/** Each function has a section of its own, so that the linker can drop those that a package does not use. */
export const SECTIONS = ['-ffunction-sections', '-fdata-sections'];

/** For this machine's GCC or Clang. Clang's kernels were measured to be faster without built-in functions. */
export const LOCAL = ['-O2', '-fno-tree-vectorize', '-fno-builtin', '-fPIC', '-fvisibility=hidden'];

/** Without libc, one binary serves glibc and musl, and one machine builds for every platform. */
export const FREESTANDING = ['-ffreestanding', '-fno-stack-protector'];

/** Linux on arm64 would otherwise call libgcc for each atomic operation. */
export const INLINE_ATOMICS = '-mno-outline-atomics';

const SHIPPED = [...CLANG_OPTIMISATION, ...SECTIONS, ...STRICT, ...FREESTANDING, '-nostdlibinc', '-fvisibility=hidden'];
const LINUX = [...SHIPPED, '-fPIC', '-fno-asynchronous-unwind-tables'];
const DARWIN = [...SHIPPED, '-fno-stack-check', '-fno-asynchronous-unwind-tables'];

/** Clang's flags for each prebuilt binary. */
export const PREBUILT: Record<string, string[]> = {
  'linux-x64': ['--target=x86_64-linux-gnu', ...LINUX],
  'linux-arm64': ['--target=aarch64-linux-gnu', ...LINUX, INLINE_ATOMICS],
  'darwin-x64': ['--target=x86_64-apple-macos11', ...DARWIN],
  'darwin-arm64': ['--target=arm64-apple-macos11', ...DARWIN],
  // The x64 ABI requires unwind tables. Node-API is called through the pointers that windows.c binds.
  'win32-x64': ['--target=x86_64-w64-windows-gnu', ...SHIPPED, '-funwind-tables',
    '-DNAPI_EXTERN=__declspec(dllimport)'],
};

/** These are all the features that a module may use, so a newer compiler cannot shut out older browsers. */
const WASM_FEATURES = ['-mcpu=mvp', '-msign-ext', '-mbulk-memory', '-msimd128', '-mnontrapping-fptoint'];

/** A jump table would be static data, which a module may not have. */
export const WASM = [...CLANG_OPTIMISATION, '-Os', ...STRICT, ...WASM_FEATURES, '-ffreestanding', '-fno-jump-tables'];
