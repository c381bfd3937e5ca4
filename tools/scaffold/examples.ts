// A routine's example, in JavaScript and in C. Its matrices are row-major.
import { constantOf, isArray, isOnVectors, optionOf, type Description, type Parameter } from './description.ts';

/** The length of a stored row. An output is square, unless its example gives rows. */
function rowLength({ example }: Parameter): number {
  return typeof example === 'number' ? Math.sqrt(example) : (example as number[][])[0].length;
}

const elementsOf = ({ example }: Parameter): string => (example as number[][]).flat().join(', ');

const isWhole = (prints: string): boolean => !prints.includes('.');

/** An array of the main form, with its leading dimension or its stride. */
function mainArguments(routine: Description, p: Parameter): (string | number)[] {
  if (p.kind === 'matrix') return [p.name, rowLength(p)];
  return isOnVectors(routine) ? [p.name, 1] : [p.name];
}

export function scriptExample(routine: Description, isMain: boolean): string {
  const { name, parameters, shows, prints } = routine;
  const arrays = parameters.filter(isArray).map((p) => {
    const type = p.kind === 'pivots' ? 'Int32Array' : 'Float64Array';
    return `const ${p.name} = ${
      typeof p.example === 'number' ? `new ${type}(${p.example})` : `${type}.of(${elementsOf(p)})`
    };`;
  });
  const args = parameters.flatMap((p) => {
    if (!isArray(p)) return optionOf(p) ? `'${p.example}'` : String(p.example);
    if (!isMain) return p.kind === 'matrix' ? [p.name, rowLength(p), 1, 0] : [p.name, 1, 0];
    return mainArguments(routine, p);
  });
  const order = isMain && !isOnVectors(routine) ? ["'row-major'"] : [];
  const call = `${name}${isMain ? '' : '.ndarray'}(${[...order, ...args].join(', ')})`;
  const shown = prints.split(' ').map((_, k) => `${shows}[${k}]`);
  const printed = shown.map((element) => (isWhole(prints) ? element : `${element}.toFixed(3)`)).join(', ');
  const lines = shows ? [`${call};`, `console.log(${printed});`] : [`console.log(${call});`];
  return `${[...arrays, ...lines].join('\n')} // => ${prints}`;
}

export function exampleInC(routine: Description): string {
  const { name, parameters, shows, prints } = routine;
  const arrays = parameters.filter(isArray).map((p) => {
    const type = p.kind === 'pivots' ? 'int32_t' : 'double';
    return typeof p.example === 'number'
      ? `${type} ${p.name}[${p.example}];`
      : `${type} ${p.name}[] = {${elementsOf(p)}};`;
  });
  const args = parameters.flatMap((p) => {
    if (isArray(p)) return mainArguments(routine, p);
    return optionOf(p) ? `STRIDED_${constantOf(p.example as string)}` : String(p.example);
  });
  const call = `strided_${name}(${isOnVectors(routine) ? '' : 'STRIDED_ROW_MAJOR, '}${args.join(', ')})`;
  const shown = shows ? prints.split(' ').map((_, k) => `${shows}[${k}]`) : [call];
  const statement = isOnVectors(routine) ? `${call};` : `if (${call} < 0) return 1;`;
  const formats = shown.map(() => (isWhole(prints) ? '%g' : '%.3f'));
  return `#include <stdio.h>

#include "strided/${name}.h"

int main(void) {
${[...arrays, ...(shows ? [statement] : [])].join('\n')}
printf("${formats.join(' ')}\\n", ${shown.join(', ')}); // => ${prints}
return 0;
}
`;
}
