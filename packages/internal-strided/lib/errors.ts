/** Names the class of an object, or the first keys of a plain one. */
function describe(value: object): string {
  const name: unknown = value.constructor?.name;
  if (typeof name === 'string' && name && name !== 'Object') return `an instance of ${name}`;
  const keys = Object.keys(value);
  if (keys.length === 0) return 'an object without keys';
  return `an object with the keys ${keys.slice(0, 6).join(', ')}${keys.length > 6 ? ', …' : ''}`;
}

/** Describes any value without converting it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Object(value) !== value) return String(value);
  try {
    return describe(value as object);
  } catch {
    // A getter or a proxy may throw, which must not replace the refusal.
    return 'an object';
  }
}

/** Refuses an argument, naming the routine, the parameter, what was expected and what was given. */
export function refuse(routine: string, name: string, expected: string, given: unknown,
  Kind: ErrorConstructor = TypeError): never {
  throw new Kind(`${routine}: ${name} must be ${expected}, but is ${show(given)}`);
}
