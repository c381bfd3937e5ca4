// A routine's lib/ folder. The formatter lays it out afterwards.
import {
  isArray,
  leadingOf,
  ndarrayNames,
  optionOf,
  stridesOf,
  wrapped,
  type Description,
  type Parameter,
} from './description.ts';
import { scriptExample } from './examples.ts';

const HELPERS = new RegExp(
  '\\b(check(Size|Number|Leading)|isRowMajor|perform|matrix|vector|\\w+Code)(?=\\()'
    + '|\\b(READ|WRITE|UPDATE|NO_ARRAY|NO_VECTORS|FULL|THIN|UPPER|LOWER|TRANSPOSE)\\b',
  'g',
);
const TYPES = /(?<=: )(Order|Trans|Uplo|Job|SvdJob|NumericArray|InputArray)\b/g;

/** Puts an import of the helpers that some code uses in front of it. */
function withHelpers(code: string): string {
  const bare = code.replace(/\/\*\*[^]*?\*\//g, '');
  const types = (bare.match(TYPES) ?? []).map((type) => `type ${type}`);
  const names = new Set([...bare.match(HELPERS) ?? [], ...types]);
  return `import { ${[...names].join(', ')} } from '@strided/internal-strided';\n${code}`;
}

/** An expression for a kernel, which has codes for options. */
const onCodes = (expression: string): string =>
  expression.replace(/\b(min|max)\(/g, 'Math.$1(').replace(/([=!])=/g, '$1==');

/** The same for a public function, which has strings. */
const onStrings = (expression: string): string =>
  onCodes(expression).replace(/(?<=== )[A-Z_]{4,}/g, (code) => `'${code.toLowerCase().replace('_', '-')}'`);

function publicType(p: Parameter): string {
  if (p.use === 'READ') return 'InputArray';
  if (isArray(p)) return p.when ? 'NumericArray | null' : 'NumericArray';
  return optionOf(p) ? p.kind : 'number';
}

function signature(parameters: Parameter[], typeOf: typeof publicType, after: typeof stridesOf): string {
  return parameters.flatMap((p) => [`${p.name}: ${typeOf(p)}`, ...after(p).map((name) => `${name}: number`)]).join(
    ', ',
  );
}

function strideDocs({ name, kind }: Parameter, isMain: boolean): string[] {
  if (isMain) return [`step between stored rows or columns of \`${name}\`, at least their length`];
  if (kind === 'vector') return [`step between elements of \`${name}\``, `index of the first element of \`${name}\``];
  return [`step from one row of \`${name}\` to the next`, `step from one column of \`${name}\` to the next`,
    `index of element \`(0, 0)\` of \`${name}\``];
}

function comment(routine: Description, isMain: boolean): string {
  const tags = routine.parameters.flatMap((p) => [
    `@param ${p.name} - ${p.doc}`,
    ...(isMain ? leadingOf(p) : stridesOf(p)).map((name, k) => `@param ${name} - ${strideDocs(p, isMain)[k]}`),
  ]);
  const paragraphs = [
    routine.summary,
    isMain ? [] : 'Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`.',
    '',
    isMain ? '@param order - how the matrices are stored' : [],
    tags,
    `@returns ${routine.returns}`,
    '@throws TypeError if an argument is of the wrong kind',
    '@throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument',
    '',
    '@example',
    scriptExample(routine, isMain).split('\n'),
  ];
  return `/**\n${paragraphs.flat().map((text) => wrapped(text, ' * ') || ' *').join('\n')}\n */`;
}

function mainFile(routine: Description): string {
  const { name, parameters } = routine;
  const checks = parameters.map((p) => {
    if (p.kind === 'size') return `checkSize('${name}', '${p.name}', ${p.name});\n`;
    if (optionOf(p)) return `${optionOf(p)?.coder}('${name}', ${p.name}, '${p.name}');\n`;
    if (p.kind !== 'matrix') return '';
    const check = `checkLeading('${name}', 'LD${p.name}', rowMajor, ${p.rows}, ${p.columns}, LD${p.name});\n`;
    return onStrings(p.when ? `if (${p.when}) ${check}` : check);
  });
  const args = parameters.flatMap((p) => {
    if (p.kind === 'matrix') return [p.name, `rowMajor ? LD${p.name} : 1`, `rowMajor ? 1 : LD${p.name}`, '0'];
    return p.kind === 'vector' ? [p.name, '1', '0'] : p.name;
  });
  return withHelpers(`import { ndarray } from './ndarray.ts';

${comment(routine, true)}
export function ${name}(order: Order, ${signature(parameters, publicType, leadingOf)}): number {
const rowMajor = isRowMajor('${name}', order);
${checks.join('')}return ndarray(${args.join(', ')});
}`);
}

function ndarrayFile(routine: Description): string {
  const { name, parameters, work } = routine;
  const checks = parameters.map((p) => {
    if (optionOf(p)) return `const ${p.name}Number = ${optionOf(p)?.coder}('${name}', ${p.name}, '${p.name}');\n`;
    if (!isArray(p)) return `check${p.kind === 'size' ? 'Size' : 'Number'}('${name}', '${p.name}', ${p.name});\n`;
    if (!p.when) return '';
    const ignored = stridesOf(p).map((stride) => `${stride} = 0;\n`).join('');
    return `if (${onStrings(p.when.replace('!=', '=='))}) {\n${p.name} = NO_ARRAY;\n${ignored}}\n`;
  });
  const args = parameters.flatMap((p) => [optionOf(p) ? `${p.name}Number` : p.name, ...stridesOf(p)]);
  return withHelpers(`import { native } from './native.ts';

${comment(routine, false)}
export function ndarray(${signature(parameters, publicType, stridesOf)}): number {
${checks.join('')}return perform(native, [${args.join(', ')}], ${onCodes(work)});
}`);
}

function nativeFile({ name, parameters }: Description): string {
  const arrays = parameters.filter(isArray);
  const operands = arrays.map((p) => {
    const rows = p.when ? `${p.when} ? (${p.rows}) : 0` : p.rows;
    const rest = p.kind === 'matrix' ? `${p.columns}, ${p.use}` : `${p.use}, '${p.rows}'`;
    return `${p.kind}('${p.name}', ${p.name}, ${stridesOf(p).join(', ')}, ${onCodes(`${rows}`)}, ${
      p.kind === 'matrix' ? onCodes(rest) : rest
    }),`;
  });
  const names = ndarrayNames(parameters.slice(0, parameters.findLastIndex(isArray) + 1));
  return `import { load } from '@strided/internal-native';
import { wasm } from '@strided/internal-native/module';
${
  withHelpers(`import { base } from './base.ts';

export const native = /* @__PURE__ */ load(wasm, {
name: '${name}',
base,
operands: (${names.join(', ')}) => [\n${operands.join('\n')}\n],
from: 20,
repaysCopy: () => true,
});`)
}`;
}

function baseFile({ name, parameters }: Description): string {
  const kernelType = (p: Parameter): string => (isArray(p) ? 'Float64Array' : 'number');
  return `export function base(${signature(parameters, kernelType, stridesOf)}): number {
throw new Error('${name}: lib/base.ts is not written yet');
}`;
}

export function scriptFiles(routine: Description): Record<string, string> {
  const { name } = routine;
  return {
    'lib/index.ts': `import { defineRoutine } from '@strided/internal-strided';
import { ${name} } from './main.ts';
import { native } from './native.ts';
import { ndarray } from './ndarray.ts';

export default /* @__PURE__ */ defineRoutine(native, ${name}, ndarray);`,
    'lib/main.ts': mainFile(routine),
    'lib/ndarray.ts': ndarrayFile(routine),
    'lib/native.ts': nativeFile(routine),
    'lib/base.ts': baseFile(routine),
  };
}
