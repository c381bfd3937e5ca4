/** Describes any value without converting it, which could throw. */
function show(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

/** Refuses an argument, naming the routine, the parameter, what was expected and what was given. */
export function refuse(routine: string, name: string, expected: string, given: unknown,
  Kind: ErrorConstructor = TypeError): never {
  throw new Kind(`${routine}: ${name} must be ${expected}, but is ${show(given)}`);
}
