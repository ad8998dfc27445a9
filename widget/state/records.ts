/** The entries of a record that pass a test. */
export function filtered<Value>(
  record: Readonly<Record<string, Value>>,
  keep: (name: string, value: Value) => unknown,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).filter(([name, value]) => keep(name, value)));
}

/** A record with some entries changed. One that is `undefined` is removed. */
export function merged<Value>(
  record: Readonly<Record<string, Value>>,
  changes: Readonly<Record<string, Value | undefined>>,
): Record<string, Value> {
  const entries = Object.entries({ ...record, ...changes });
  return Object.fromEntries(entries.flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])));
}

/** Whether two plain values are equal. A key that is missing equals one that is `undefined`. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!(a instanceof Object && b instanceof Object)) return false;
  return Object.keys({ ...a, ...b }).every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key)));
}
