// What `npm run new` is told about a routine. docs/contributing.md explains it, and example.json is a whole one.

/** Each kind of option: its check in TypeScript, its enum in C, and its values in the order of their codes. */
export const OPTIONS = {
  Trans: { coder: 'transCode', inC: 'strided_trans', values: ['no-transpose', 'transpose', 'conjugate-transpose'] },
  Uplo: { coder: 'uploCode', inC: 'strided_uplo', values: ['upper', 'lower'] },
  Job: { coder: 'jobCode', inC: 'strided_job', values: ['compute-vectors', 'no-vectors'] },
  SvdJob: { coder: 'svdJobCode', inC: 'strided_job', values: ['no-vectors', 'thin', 'full'] },
};

export interface Parameter {
  name: string;
  kind: 'size' | 'number' | 'vector' | 'matrix' | 'pivots' | keyof typeof OPTIONS;
  doc: string;
  /** Its value in the example. An array that is only written gives its length, and a matrix its rows. */
  example: string | number | number[] | number[][];
  /** An array's shape, as expressions such as `min(M, N)` or `jobz == FULL ? M : N`. */
  rows?: string;
  columns?: string;
  /** READ, WRITE or UPDATE, or an expression such as `beta == 0 ? WRITE : UPDATE`. */
  use?: string;
  /** The condition on which an output is asked for. Without it, it always is. */
  when?: string;
}

export interface Description {
  name: string;
  summary: string;
  returns: string;
  /** What the README says beside that. */
  notes?: string;
  /** The array that a call returns. Without it, a call returns a number. */
  result?: string;
  /** An expression for the multiply-adds of a call. A routine on vectors alone has none. */
  work?: string;
  parameters: Parameter[];
  /** The array whose first elements the example prints, and those to three decimals. Without it, the result. */
  shows?: string;
  prints: string;
}

export const isArray = ({ kind }: Parameter): boolean => kind === 'matrix' || kind === 'vector' || kind === 'pivots';
export const isOutput = ({ use = '' }: Parameter): boolean => /WRITE|UPDATE/.test(use);
export const optionOf = ({ kind }: Parameter): typeof OPTIONS.Job | undefined => OPTIONS[kind as keyof typeof OPTIONS];

/** A routine on vectors alone is one plain loop. It has no order, and its main form takes strides. */
export const isOnVectors = ({ parameters }: Description): boolean => parameters.every(({ kind }) => kind !== 'matrix');

/** The parameters that follow an array in one of the two forms. */
export type Followers = (p: Parameter) => string[];

export function stridesOf(p: Parameter): string[] {
  const suffix = p.name.toUpperCase();
  if (p.kind === 'matrix') return [`stride${suffix}1`, `stride${suffix}2`, `offset${suffix}`];
  return isArray(p) ? [`stride${suffix}`, `offset${suffix}`] : [];
}

export function inMainForm(routine: Description): Followers {
  if (isOnVectors(routine)) return (p) => stridesOf(p).slice(0, 1);
  return ({ name, kind }) => (kind === 'matrix' ? [`LD${name}`] : []);
}

export function mainNames(routine: Description): string[] {
  const names = routine.parameters.flatMap((p) => [p.name, ...inMainForm(routine)(p)]);
  return isOnVectors(routine) ? names : ['order', ...names];
}

export const ndarrayNames = (all: Parameter[]): string[] => all.flatMap((p) => [p.name, ...stridesOf(p)]);

/** Where the elements of a view lie, for the docs. */
export function addressOf(routine: Description): string {
  return isOnVectors(routine)
    ? 'Element `i` of a vector is at `offset + i*stride`'
    : 'Element `(i, j)` of a matrix is at `offset + i*stride1 + j*stride2`';
}

/** The name of an option's code, such as NO_VECTORS. */
export const constantOf = (value: string): string => value.toUpperCase().replace('-', '_');

const LINE_WIDTH = 116;

/** Breaks a paragraph into lines, each of which starts with `prefix`. */
export function wrapped(text: string, prefix = ''): string {
  const lines = text.match(new RegExp(`\\S.{0,${LINE_WIDTH - prefix.length}}(?= |$)`, 'g')) ?? [];
  return lines.map((line) => prefix + line).join('\n');
}
