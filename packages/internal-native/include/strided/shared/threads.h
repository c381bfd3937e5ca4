/* Starts and joins one thread, with nothing but what the host process has loaded already. */
#ifndef STRIDED_SHARED_THREADS_H
#define STRIDED_SHARED_THREADS_H

#include "strided/shared/compiler.h"

typedef uintptr_t thread;

#ifdef _WIN32
typedef unsigned long thread_result;

__declspec(dllimport) void *CreateThread(void *security, uintptr_t stack, thread_result (*body)(void *), void *argument,
                                         unsigned long flags, unsigned long *id);
__declspec(dllimport) unsigned long WaitForSingleObject(void *handle, unsigned long milliseconds);
__declspec(dllimport) int CloseHandle(void *handle);

static inline int start_thread(thread *started, thread_result (*body)(void *), void *argument) {
  *started = (thread)CreateThread(0, 0, body, argument, 0, 0);
  return *started != 0;
}

static inline void join_thread(thread started) {
  WaitForSingleObject((void *)started, 0xffffffff);
  CloseHandle((void *)started);
}

#else
typedef void *thread_result;

#ifdef __APPLE__
#define FROM_HOST(name) __asm__("_" name)
#else
/* A weak symbol resolves from whichever libc the host has, so the binary names none. */
#define FROM_HOST(name) __asm__(name) __attribute__((weak))
#endif

int host_create(thread *started, const void *attributes, thread_result (*body)(void *), void *argument)
    FROM_HOST("pthread_create");
int host_join(thread started, thread_result *result) FROM_HOST("pthread_join");

static inline int start_thread(thread *started, thread_result (*body)(void *), void *argument) {
#ifndef __APPLE__
  if (!host_create || !host_join) return 0;
#endif
  return host_create(started, 0, body, argument) == 0;
}

static inline void join_thread(thread started) { host_join(started, 0); }
#endif

#endif
