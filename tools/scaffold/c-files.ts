// A routine's C: its header, its two ways in, and the start of src/run.h. The formatter lays it out afterwards.
import {
  constantOf,
  isArray,
  leadingOf,
  optionOf,
  stridesOf,
  wrapped,
  type Description,
  type Parameter,
} from './description.ts';

const inC = (expression: string): string =>
  expression.replace(/\b(min|max)\(/g, '$164(').replace(/(?<== )[A-Z_]{4,}/g, 'STRIDED_$&');

/** The first and last code of an option. */
function codesOf(p: Parameter): string[] {
  const values = optionOf(p)?.values ?? [];
  return [values[0], values[values.length - 1]].map((value) => `STRIDED_${constantOf(value)}`);
}

function shapeOf({ kind, rows, columns, when }: Parameter): string {
  const height = when ? `${when} ? (${rows}) : 0` : `${rows}`;
  return inC(kind === 'matrix' ? `${height}, ${columns}` : height).replace(/\((\w+)\) :/, '$1 :');
}

function declared(p: Parameter): string {
  if (isArray(p)) return `${p.use === 'READ' ? 'const ' : ''}double *${p.name}`;
  return `${optionOf(p)?.inC ?? (p.kind === 'size' ? 'int64_t' : 'double')} ${p.name}`;
}

function prototypes({ name, parameters }: Description): [main: string, ndarray: string] {
  const list = (after: typeof stridesOf): string =>
    parameters.flatMap((p) => [declared(p), ...after(p).map((stride) => `int64_t ${stride}`)]).join(', ');
  return [`int strided_${name}(strided_order order, ${list(leadingOf)})`,
    `int strided_${name}_ndarray(${list(stridesOf)})`];
}

function header(routine: Description): string {
  const guard = `STRIDED_${routine.name.toUpperCase()}_H`;
  const [main, ndarray] = prototypes(routine);
  const doc = `${routine.summary} Returns ${routine.returns}. A negative result is a failure that options.h names.`;
  return `#ifndef ${guard}
#define ${guard}

#include <stdint.h>

#include "strided/shared/options.h"

#ifdef __cplusplus
extern "C" {
#endif

/*
${wrapped(doc.replaceAll('`', ''), ' * ')}
 */
${main};

/* The same, with element (i, j) of a matrix at offset + i*stride1 + j*stride2. */
${ndarray};

#ifdef __cplusplus
}
#endif

#endif`;
}

/** The views say what the sizes are, so `run` takes all but those. */
const passed = ({ parameters }: Description): Parameter[] => parameters.filter(({ kind }) => kind !== 'size');

function interfaceFile(routine: Description): string {
  const { name, parameters } = routine;
  const [main, ndarray] = prototypes(routine);
  const faults = parameters.flatMap((p) => {
    if (p.kind === 'size') return `${p.name} < 0`;
    return optionOf(p) ? [`${p.name} < ${codesOf(p)[0]}`, `${p.name} > ${codesOf(p)[1]}`] : [];
  });
  const views = parameters.filter(isArray).map((p) =>
    `const view ${p.name.toLowerCase()} = ${p.kind}_at(${p.name}, ${shapeOf(p)}, ${stridesOf(p).join(', ')});`
  );
  const args = parameters.flatMap((p) => {
    if (p.kind === 'matrix') return [p.name, `down_of(order, LD${p.name})`, `across_of(order, LD${p.name})`, '0'];
    return p.kind === 'vector' ? [p.name, '1', '0'] : p.name;
  });
  return `#include "strided/${name}.h"

#include "run.h"
#include "strided/shared/heap.h"

${ndarray} {
if (${faults.join(' || ')}) return STRIDED_BAD_ARGUMENT;
${views.join('\n')}
const ${routine.name}_arguments given = {${passed(routine).map((p) => p.name.toLowerCase()).join(', ')}};
context c;
void *memory = acquire(&c, ${routine.name}_workspace(&given));
if (!memory) return STRIDED_NO_MEMORY;
return release(memory, run_${routine.name}(c, &given));
}

${main} {
if (!is_order(order)) return STRIDED_BAD_ARGUMENT;
return strided_${name}_ndarray(${args.join(', ')});
}`;
}

function addonFile(routine: Description): string {
  const readings = routine.parameters.map((p) => {
    const { name, kind } = p;
    if (isArray(p)) return `const view ${name} = ${kind}_arg(c, "${name}", ${shapeOf(p)});`;
    if (kind === 'size') return `const int64_t ${name} = count_arg(c, "${name}");`;
    if (kind === 'number') return `const double ${name} = number_arg(c, "${name}");`;
    return `const int ${name} = option_arg(c, "${name}", ${codesOf(p).join(', ')});`;
  });
  return `#include "strided/shared/addon.h"

#include "run.h"

static double enter_${routine.name}(call *c) {
${readings.join('\n')}
const ${routine.name}_arguments given = {${passed(routine).map((p) => p.name).join(', ')}};
if (!is_accepted(c) || !reserve(c, ${routine.name}_workspace(&given))) return 0;
return (double)run_${routine.name}(c->context, &given);
}

EXPORT(${routine.name})`;
}

function runFile(routine: Description): string {
  const typeOf = (p: Parameter): string => (optionOf(p) ? 'int' : 'double');
  return `#include "strided/shared/context.h"
#include "strided/shared/options.h"

typedef struct {
${passed(routine).map((p) => `${isArray(p) ? 'view' : typeOf(p)} ${p.name};`).join('\n')}
} ${routine.name}_arguments;

static inline int64_t ${routine.name}_workspace(const ${routine.name}_arguments *a) {
UNUSED(a);
return 0;
}

/* This is not written yet. */
static inline int64_t run_${routine.name}(context c, const ${routine.name}_arguments *a) {
UNUSED(c);
UNUSED(a);
return STRIDED_BAD_ARGUMENT;
}`;
}

export function cFiles(routine: Description): Record<string, string> {
  const { name } = routine;
  return {
    [`include/strided/${name}.h`]: header(routine),
    [`src/${name}.c`]: interfaceFile(routine),
    'src/addon.c': addonFile(routine),
    'src/run.h': runFile(routine),
    'binding.gyp': "{'includes': ['src/binding.gyp']}",
  };
}
