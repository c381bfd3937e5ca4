// A routine's C: its header, its two ways in, and the start of src/run.h. The formatter lays it out afterwards.
import {
  addressOf,
  constantOf,
  inMainForm,
  isArray,
  isOnVectors,
  isOutput,
  optionOf,
  stridesOf,
  wrapped,
  type Description,
  type Followers,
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
  if (isArray(p)) return `${isOutput(p) ? '' : 'const '}${p.kind === 'pivots' ? 'int32_t' : 'double'} *${p.name}`;
  return `${optionOf(p)?.inC ?? (p.kind === 'size' ? 'int64_t' : 'double')} ${p.name}`;
}

function prototypes(routine: Description): [main: string, ndarray: string] {
  const { name, parameters, result } = routine;
  const list = (after: Followers): string =>
    parameters.flatMap((p) => [declared(p), ...after(p).map((stride) => `int64_t ${stride}`)]).join(', ');
  const [type, order] = isOnVectors(routine) ? [result ? 'void' : 'double', ''] : ['int', 'strided_order order, '];
  return [`${type} strided_${name}(${order}${list(inMainForm(routine))})`,
    `${type} strided_${name}_ndarray(${list(stridesOf)})`];
}

function header(routine: Description): string {
  const guard = `STRIDED_${routine.name.toUpperCase()}_H`;
  const [main, ndarray] = prototypes(routine);
  const doc = isOnVectors(routine)
    ? `${routine.summary} A negative stride starts at the far end.`
    : `${routine.summary} Returns ${
      routine.result ? 0 : routine.returns
    }. A negative result is a failure that options.h names.`;
  const address = addressOf(routine).replaceAll('`', '').replace('Element', 'element').replace(' is at', ' at');
  return `#ifndef ${guard}
#define ${guard}

#include <stdint.h>
${isOnVectors(routine) ? '' : '\n#include "strided/shared/options.h"\n'}
#ifdef __cplusplus
extern "C" {
#endif

/*
${wrapped(doc.replaceAll('`', ''), ' * ')}
 */
${main};

/* The ndarray form, with ${address}. */
${ndarray};

#ifdef __cplusplus
}
#endif

#endif`;
}

/** The views say what the sizes are, so `run` takes all but those. */
const passed = ({ parameters }: Description): Parameter[] => parameters.filter(({ kind }) => kind !== 'size');

function typeOf(p: Parameter): string {
  if (isArray(p)) return p.kind === 'pivots' ? 'pivot_vector' : 'view';
  return optionOf(p) ? 'int' : 'double';
}

/** The name of a parameter's view. `c` is the context's. */
const localOf = ({ name }: Parameter): string => (name === 'C' ? 'result' : name.toLowerCase());

const viewOf = (p: Parameter): string => `${p.kind}_at(${p.name}, ${shapeOf(p)}, ${stridesOf(p).join(', ')})`;

function interfaceFile(routine: Description): string {
  const { name, parameters } = routine;
  const [main, ndarray] = prototypes(routine);
  const faults = parameters.flatMap((p) => {
    if (p.kind === 'size') return `${p.name} < 0`;
    return optionOf(p) ? [`${p.name} < ${codesOf(p)[0]}`, `${p.name} > ${codesOf(p)[1]}`] : [];
  });
  const views = parameters.filter(isArray).map((p) => `const ${typeOf(p)} ${localOf(p)} = ${viewOf(p)};`);
  const args = parameters.flatMap((p) => {
    if (p.kind === 'matrix') return [p.name, `down_of(order, LD${p.name})`, `across_of(order, LD${p.name})`, '0'];
    return isArray(p) ? [p.name, '1', '0'] : p.name;
  });
  return `#include "strided/${name}.h"

#include "run.h"
#include "strided/shared/heap.h"

${ndarray} {
if (${faults.join(' || ')}) return STRIDED_BAD_ARGUMENT;
${views.join('\n')}
const ${routine.name}_arguments given = {${passed(routine).map(localOf).join(', ')}};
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
    if (kind === 'pivots') return `const pivot_vector ${name} = pivots_arg(c, ${shapeOf(p)});`;
    if (isArray(p)) return `const view ${name} = ${kind}_arg(c, "${name}", ${shapeOf(p)});`;
    if (kind === 'size') return `const int64_t ${name} = ${isOnVectors(routine) ? 'size' : 'count'}_arg(c, "${name}");`;
    if (kind === 'number') return `const double ${name} = number_arg(c, "${name}");`;
    return `const int ${name} = option_arg(c, "${name}", ${codesOf(p).join(', ')});`;
  });
  const names = passed(routine).map((p) => p.name).join(', ');
  const run = `run_${routine.name}(c->context, ${names})`;
  const onVectors = routine.result ? `if (is_accepted(c)) ${run};\nreturn 0;` : `return is_accepted(c) ? ${run} : 0;`;
  const withScratch = `const ${routine.name}_arguments given = {${names}};
if (!is_accepted(c) || !reserve(c, ${routine.name}_workspace(&given))) return 0;
return (double)run_${routine.name}(c->context, &given);`;
  return `#include "strided/shared/addon.h"

#include "run.h"

static double enter_${routine.name}(call *c) {
${readings.join('\n')}
${isOnVectors(routine) ? onVectors : withScratch}
}

EXPORT(${routine.name})`;
}

function runFile(routine: Description): string {
  return `#include "strided/shared/context.h"
#include "strided/shared/operands.h"
#include "strided/shared/options.h"

typedef struct {
${passed(routine).map((p) => `${typeOf(p)} ${p.name};`).join('\n')}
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

function interfaceOnVectors(routine: Description): string {
  const { name, parameters, result } = routine;
  const [main, ndarray] = prototypes(routine);
  const verb = result ? '' : 'return ';
  const args = parameters.flatMap((p) => {
    const [stride] = stridesOf(p);
    return isArray(p) ? [p.name, stride, `start_of(${p.rows}, ${stride})`] : p.name;
  });
  return `#include "strided/${name}.h"

#include "run.h"
#include "strided/shared/interface.h"

${ndarray} {
${verb}run_${name}(plain_context(), ${passed(routine).map((p) => (isArray(p) ? viewOf(p) : p.name)).join(', ')});
}

${main} {
${verb}strided_${name}_ndarray(${args.join(', ')});
}`;
}

function runOnVectors(routine: Description): string {
  const list = passed(routine).map((p) => `${typeOf(p)} ${p.name}`).join(', ');
  return `#include "strided/shared/context.h"

/* This is not written yet. */
static inline ${routine.result ? 'void' : 'double'} run_${routine.name}(context c, ${list}) {
${['c', ...passed(routine).map((p) => p.name)].map((name) => `UNUSED(${name});`).join('\n')}
${routine.result ? '' : 'return from_bits(NAN_BITS);'}
}`;
}

export function cFiles(routine: Description): Record<string, string> {
  const { name } = routine;
  return {
    [`include/strided/${name}.h`]: header(routine),
    [`src/${name}.c`]: isOnVectors(routine) ? interfaceOnVectors(routine) : interfaceFile(routine),
    'src/addon.c': addonFile(routine),
    'src/run.h': isOnVectors(routine) ? runOnVectors(routine) : runFile(routine),
    'binding.gyp': "{'includes': ['src/binding.gyp']}",
  };
}
