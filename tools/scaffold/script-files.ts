// A routine's lib/ folder. The formatter lays it out afterwards.
import {
  addressOf,
  inMainForm,
  isArray,
  isOnVectors,
  isOutput,
  ndarrayNames,
  optionOf,
  stridesOf,
  wrapped,
  type Description,
  type Followers,
  type Parameter,
} from './description.ts';
import { scriptExample } from './examples.ts';

const HELPERS = new RegExp(
  '\\b(check(Size|Number|Leading)|isRowMajor|isFastVector|startOf'
    + '|argumentsOf|perform|matrix|vector|pivots|\\w+Code)(?=\\()'
    + '|\\b(READ|WRITE|UPDATE|NO_ARRAY|NO_VECTORS|FULL|THIN|UPPER|LOWER|(NO_)?TRANSPOSE)\\b',
  'g',
);
const TYPES = /(?<=: |extends )(Order|Trans|Uplo|Job|SvdJob|NumericArray|InputArray)\b/g;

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

/** An expression as a public function writes it, with strings. */
const onStrings = (expression: string): string =>
  onCodes(expression).replace(/(?<=== )[A-Z_]{4,}/g, (code) => `'${code.toLowerCase().replace('_', '-')}'`);

function publicType(p: Parameter): string {
  if (p.kind === 'pivots') return 'Int32Array';
  if (isArray(p) && !isOutput(p)) return 'InputArray';
  if (isArray(p)) return p.when ? 'NumericArray | null' : 'NumericArray';
  return optionOf(p) ? p.kind : 'number';
}

function signature(parameters: Parameter[], typeOf: typeof publicType, after: Followers): string {
  return parameters.flatMap((p) => [`${p.name}: ${typeOf(p)}`, ...after(p).map((name) => `${name}: number`)]).join(
    ', ',
  );
}

/** All that follows a public function's name. The array that it returns keeps its type. */
function publicSignature({ parameters, result }: Description, after: Followers, first = ''): string {
  const list = signature(parameters, (p) => (p.name === result ? 'T' : publicType(p)), after);
  return result ? `<T extends NumericArray>(${first}${list}): T` : `(${first}${list}): number`;
}

function strideDocs({ name, kind }: Parameter, isMain: boolean): string[] {
  if (kind !== 'matrix') {
    const step = `step between elements of \`${name}\``;
    return [isMain ? `${step}; a negative one starts at the far end` : step,
      `index of the first element of \`${name}\``];
  }
  if (isMain) return [`step between stored rows or columns of \`${name}\`, at least their length`];
  return [`step from one row of \`${name}\` to the next`, `step from one column of \`${name}\` to the next`,
    `index of element \`(0, 0)\` of \`${name}\``];
}

function comment(routine: Description, isMain: boolean): string {
  const tags = routine.parameters.flatMap((p) => [
    `@param ${p.name} - ${p.doc}`,
    ...(isMain ? inMainForm(routine) : stridesOf)(p).map((name, k) => `@param ${name} - ${strideDocs(p, isMain)[k]}`),
  ]);
  const paragraphs = [
    routine.summary,
    isMain ? [] : `${addressOf(routine)}.`,
    '',
    isMain && !isOnVectors(routine) ? '@param order - how the matrices are stored' : [],
    tags,
    `@returns ${routine.returns}`,
    '@throws TypeError if an argument is of the wrong kind',
    isOnVectors(routine)
      ? '@throws RangeError if a vector leaves its array'
      : '@throws RangeError if a size is negative, a view leaves its array, or an output overlaps another argument',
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
    return isArray(p) ? [p.name, '1', '0'] : p.name;
  });
  return withHelpers(`import { ndarray } from './ndarray.ts';

${comment(routine, true)}
export function ${name}${publicSignature(routine, inMainForm(routine), 'order: Order, ')} {
const rowMajor = isRowMajor('${name}', order);
${checks.join('')}return ndarray(${args.join(', ')});
}`);
}

function ndarrayFile(routine: Description): string {
  const { name, parameters, work, result } = routine;
  const checks = parameters.map((p) => {
    if (optionOf(p)) return `const ${p.name}Number = ${optionOf(p)?.coder}('${name}', ${p.name}, '${p.name}');\n`;
    if (!isArray(p)) return `check${p.kind === 'size' ? 'Size' : 'Number'}('${name}', '${p.name}', ${p.name});\n`;
    if (!p.when) return '';
    const ignored = stridesOf(p).map((stride) => `${stride} = 0;\n`).join('');
    return `if (${onStrings(p.when.replace('!=', '=='))}) {\n${p.name} = NO_ARRAY;\n${ignored}}\n`;
  });
  const args = parameters.flatMap((p) => [optionOf(p) ? `${p.name}Number` : p.name, ...stridesOf(p)]);
  const call = `perform(native, [${args.join(', ')}], ${onCodes(`${work}`)});`;
  return withHelpers(`import { native } from './native.ts';

${comment(routine, false)}
export function ndarray${publicSignature(routine, stridesOf)} {
${checks.join('')}${result ? `${call}\nreturn ${result};` : `return ${call}`}
}`);
}

function mainOnVectors(routine: Description): string {
  const args = routine.parameters.flatMap((p) => {
    const [stride] = stridesOf(p);
    return isArray(p) ? [p.name, stride, `startOf(${p.rows}, ${stride})`] : p.name;
  });
  return withHelpers(`import { ndarray } from './ndarray.ts';

${comment(routine, true)}
export function ${routine.name}${publicSignature(routine, inMainForm(routine))} {
return ndarray(${args.join(', ')});
}`);
}

/** A short call is too quick for `perform`, so each vector is tried with one predicate first. */
function ndarrayOnVectors(routine: Description): string {
  const { name, parameters, result } = routine;
  const args = ndarrayNames(parameters).join(', ');
  const checks = parameters.filter(({ kind }) => kind === 'number').map((p) =>
    `checkNumber('${name}', '${p.name}', ${p.name});\n`
  );
  const tests = parameters.filter(isArray).map((p) => `isFastVector(${p.rows}, ${ndarrayNames([p]).join(', ')})`);
  const isSlow = tests.length > 1 ? `!(${tests.join(' && ')})` : `!${tests[0]}`;
  const [checked, inC, inTypeScript] = [`perform(native, argumentsOf(${args}));`, `native.kernel(${args});`,
    `base(${args});`];
  const body = result
    ? `if (${isSlow}) {\n${checked}\n} else if (N >= native.from) {\n${inC}\n} else {\n${inTypeScript}\n}
return ${result};`
    : `if (${isSlow}) {\nreturn ${checked}\n}\nif (N >= native.from) return ${inC}\nreturn ${inTypeScript}`;
  return withHelpers(`import { base } from './base.ts';
import { native } from './native.ts';

${comment(routine, false)}
export function ndarray${publicSignature(routine, stridesOf)} {
${checks.join('')}${body}
}`);
}

function nativeFile(routine: Description): string {
  const { name, parameters } = routine;
  const operands = parameters.filter(isArray).map((p) => {
    const rows = onCodes(p.when ? `${p.when} ? (${p.rows}) : 0` : `${p.rows}`);
    const shape = p.kind === 'matrix' ? `${rows}, ${onCodes(`${p.columns}`)}` : rows;
    const label = p.kind === 'pivots' ? '' : `'${p.name}', `;
    const size = p.kind === 'matrix' || p.rows === 'N' ? '' : `, '${p.rows}'`;
    return `${p.kind}(${label}${ndarrayNames([p]).join(', ')}, ${shape}, ${onCodes(`${p.use}`)}${size}),`;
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
${isOnVectors(routine) ? 'from: 176,\nisPlainLoop: true,' : 'from: 20,\nrepaysCopy: () => true,'}
});`)
}`;
}

function baseFile({ name, parameters }: Description): string {
  const kernelType = (
    p: Parameter,
  ): string => (p.kind === 'pivots' ? 'Int32Array' : isArray(p) ? 'Float64Array' : 'number');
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
    'lib/main.ts': isOnVectors(routine) ? mainOnVectors(routine) : mainFile(routine),
    'lib/ndarray.ts': isOnVectors(routine) ? ndarrayOnVectors(routine) : ndarrayFile(routine),
    'lib/native.ts': nativeFile(routine),
    'lib/base.ts': baseFile(routine),
  };
}
