/** The expression may be valid Python, but uses something that this evaluator does not implement. */
export class UnsupportedPython extends Error {
  override readonly name = "UnsupportedPython";
}

/** An index or a key does not exist, or `min` or `max` was given an empty sequence. */
export class NoSuchItem extends Error {}

export function fail(message: string): never {
  throw new Error(message);
}
