/* What a Windows add-on needs from the C runtime, for the cross-build that links without one. */
#include <stdint.h>

__declspec(dllimport) void *GetModuleHandleA(const char *name);
__declspec(dllimport) void *GetProcAddress(void *module, const char *name);

/* A delay-load descriptor of the PE format. Its fields are offsets from the start of the image. */
typedef struct {
  uint32_t attributes, library, handle, addresses, names;
} delay_descriptor;

extern char __ImageBase[];

/* Binds a Node-API function on its first call to the running program, which need not be named node.exe. */
void *__delayLoadHelper2(const delay_descriptor *imports, void **slot) {
  const uint64_t *names = (const uint64_t *)(__ImageBase + imports->names);
  const char *hint_and_name = __ImageBase + names[slot - (void **)(__ImageBase + imports->addresses)];
  return *slot = GetProcAddress(GetModuleHandleA(0), hint_and_name + 2);
}

/* Windows grows a stack one page at a time, so a frame of RAX bytes must touch each of its pages in turn. */
__asm__(
    ".text\n"
    ".globl ___chkstk_ms\n"
    "___chkstk_ms:\n"
    "  pushq %rcx\n"
    "  pushq %rax\n"
    "  movq %rsp, %rcx\n"
    "1:\n"
    "  subq $4096, %rcx\n"
    "  testb %al, (%rcx)\n"
    "  subq $4096, %rax\n"
    "  jg 1b\n"
    "  popq %rax\n"
    "  popq %rcx\n"
    "  retq\n");
