/* Starts, pauses and joins one thread, with nothing but what the host process has loaded already. */
#ifndef STRIDED_SHARED_THREADS_H
#define STRIDED_SHARED_THREADS_H

#include "strided/shared/compiler.h"

#define NAP_MICROSECONDS 20

typedef uintptr_t thread;

#ifdef _WIN32
typedef unsigned long thread_result;

__declspec(dllimport) void *CreateThread(void *security, uintptr_t stack, thread_result (*body)(void *), void *argument,
                                         unsigned long flags, unsigned long *id);
__declspec(dllimport) unsigned long WaitForSingleObject(void *handle, unsigned long milliseconds);
__declspec(dllimport) int CloseHandle(void *handle);
__declspec(dllimport) void *CreateWaitableTimerExW(void *security, const void *name, unsigned long flags,
                                                   unsigned long access);
__declspec(dllimport) int SetWaitableTimer(void *timer, const int64_t *due, long period, void *callback, void *argument,
                                           int resume);
__declspec(dllimport) void Sleep(unsigned long milliseconds);

static inline int start_thread(thread *started, thread_result (*body)(void *), void *argument) {
  *started = (thread)CreateThread(0, 0, body, argument, 0, 0);
  return *started != 0;
}

static inline void join_thread(thread started) {
  WaitForSingleObject((void *)started, 0xffffffff);
  CloseHandle((void *)started);
}

/* Sleep may take 15 milliseconds, so it serves only where there is no high-resolution timer. */
static inline void nap(void) {
  enum { HIGH_RESOLUTION = 2, SET_AND_WAIT = 0x100002 };
  const int64_t due = -10 * NAP_MICROSECONDS;
  void *timer = CreateWaitableTimerExW(0, 0, HIGH_RESOLUTION, SET_AND_WAIT);
  if (timer && SetWaitableTimer(timer, &due, 0, 0, 0, 0)) WaitForSingleObject(timer, 0xffffffff);
  else Sleep(1);
  if (timer) CloseHandle(timer);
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
int host_sleep(unsigned microseconds) FROM_HOST("usleep");

#ifdef __APPLE__
static inline int start_thread(thread *started, thread_result (*body)(void *), void *argument) {
  return host_create(started, 0, body, argument) == 0;
}
#else
int host_current_core(void) FROM_HOST("sched_getcpu");
int host_allowed_cores(int process, uintptr_t bytes, uint64_t *cores) FROM_HOST("sched_getaffinity");
int host_make_attributes(void *attributes) FROM_HOST("pthread_attr_init");
int host_set_cores(void *attributes, uintptr_t bytes, const uint64_t *cores) FROM_HOST("pthread_attr_setaffinity_np");
int host_free_attributes(void *attributes) FROM_HOST("pthread_attr_destroy");

/* After a pause, Linux queues a new thread behind its parent for milliseconds. So glibc is asked for any other core. */
static inline int start_elsewhere(thread *started, thread_result (*body)(void *), void *argument) {
  uint64_t cores[16], attributes[16];
  const int own = host_set_cores ? host_current_core() : -1;
  if (own < 0 || own >= 1024 || host_allowed_cores(0, sizeof cores, cores) || host_make_attributes(attributes))
    return 0;
  cores[own / 64] &= ~((uint64_t)1 << own % 64);
  const int failure =
      host_set_cores(attributes, sizeof cores, cores) || host_create(started, attributes, body, argument);
  host_free_attributes(attributes);
  return !failure;
}

static inline int start_thread(thread *started, thread_result (*body)(void *), void *argument) {
  if (!host_create || !host_join || !host_sleep) return 0;
  return start_elsewhere(started, body, argument) || host_create(started, 0, body, argument) == 0;
}
#endif

static inline void join_thread(thread started) { host_join(started, 0); }

static inline void nap(void) { host_sleep(NAP_MICROSECONDS); }
#endif

#endif
