/* What a Windows add-on needs from the C runtime, for the cross-build that links without one. */
#include <stdint.h>

__declspec(dllimport) void *GetModuleHandleA(const char *name);
__declspec(dllimport) void *GetProcAddress(void *module, const char *name);

/*
 * The Node-API functions are pointers, bound here before the module starts. The host is libnode.dll where Node is
 * embedded, and otherwise the running program, which need not be named node.exe.
 */
/* clang-format off */
#define NODE_API_FUNCTIONS(X) \
  X(napi_add_finalizer) X(napi_create_double) X(napi_create_function) X(napi_create_object) \
  X(napi_create_string_utf8) X(napi_get_cb_info) X(napi_get_typedarray_info) \
  X(napi_get_value_bool) X(napi_get_value_double) X(napi_get_value_int32) X(napi_set_named_property) \
  X(napi_throw_range_error) X(napi_throw_type_error)
/* clang-format on */

#define DEFINE(name) void *__imp_##name;
NODE_API_FUNCTIONS(DEFINE)

/* The DLL's entry point. If the host lacks a function, loading fails, and the routine falls back. */
int bind_host(void *instance, unsigned long reason, void *reserved) {
  const unsigned long process_attach = 1;
  (void)instance;
  (void)reserved;
  if (reason != process_attach) return 1;
  void *host = GetModuleHandleA("libnode.dll");
  if (!host) host = GetModuleHandleA(0);
#define BIND(name) \
  if (!(__imp_##name = GetProcAddress(host, #name))) return 0;
  NODE_API_FUNCTIONS(BIND)
  return 1;
}

/*
 * Windows grows a stack one page at a time, so a frame of RAX bytes must touch each of its pages in turn.
 * The .seh directives describe the pushes to the unwinder.
 */
__asm__(
    ".text\n"
    ".globl ___chkstk_ms\n"
    ".seh_proc ___chkstk_ms\n"
    "___chkstk_ms:\n"
    "  pushq %rcx\n"
    "  .seh_stackalloc 8\n"
    "  pushq %rax\n"
    "  .seh_stackalloc 8\n"
    "  .seh_endprologue\n"
    "  movq %rsp, %rcx\n"
    "1:\n"
    "  subq $4096, %rcx\n"
    "  testb %al, (%rcx)\n"
    "  subq $4096, %rax\n"
    "  jg 1b\n"
    "  popq %rax\n"
    "  popq %rcx\n"
    "  retq\n"
    ".seh_endproc\n");
