# How node-gyp builds a routine's add-on. The including file sets `routine`, `glue` and `headers`.
{
  'variables': {'werror%': 0},
  'targets': [{
    'target_name': '<(routine)',
    'sources': ['<(glue)'],
    'include_dirs': ['<@(headers)'],
    # The loops are vectorised and unrolled by hand. More of either only slows the build.
    'cflags!': ['-O3'],
    # With built-in functions, Clang turns a shift of accumulators into memmove.
    'cflags': ['-O2', '-fno-tree-vectorize', '-fno-builtin', '-Wall', '-Wextra', '-fvisibility=hidden'],
    'xcode_settings': {
      'OTHER_CFLAGS': ['-O2', '-fno-tree-vectorize', '-fno-builtin', '-Wall', '-Wextra', '-fvisibility=hidden'],
    },
    'conditions': [
      ['werror==1', {
        'cflags': ['-Werror'],
        'xcode_settings': {'OTHER_CFLAGS': ['-Werror']},
      }],
      # Without libc, one binary serves glibc and musl.
      ['OS=="linux" and target_arch in ("x64", "arm64")', {
        'cflags': ['-ffreestanding', '-fno-stack-protector'],
        'ldflags': ['-nostdlib'],
      }],
      ['OS=="linux" and target_arch=="arm64"', {'cflags': ['-mno-outline-atomics']}],
    ],
  }],
}
