# How node-gyp builds a routine's add-on. The including file sets `routine`, `glue` and `headers`.
{
  'variables': {'werror%': 0},
  'targets': [{
    'target_name': '<(routine)',
    'sources': ['<(glue)'],
    'include_dirs': ['<@(headers)'],
    'cflags': ['-O3', '-Wall', '-Wextra', '-fvisibility=hidden'],
    'xcode_settings': {'OTHER_CFLAGS': ['-O3', '-Wall', '-Wextra', '-fvisibility=hidden']},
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
    ],
  }],
}
