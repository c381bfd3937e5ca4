/**
 * Makes `instanceof` hold across packages. Each package carries its own copy of a class, and all copies bear one mark,
 * which their subclasses inherit. A subclass itself keeps the ordinary test.
 */
export function shareInstances(Class: object, name: string): void {
  const mark = Symbol.for(`@strided/${name}`);
  Object.defineProperty(Class, mark, { value: true });
  Object.defineProperty(Class, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
      const isObject = typeof value === 'object' && value !== null;
      return this === Class && isObject && Object.getPrototypeOf(value)?.constructor?.[mark] === true;
    },
  });
}
