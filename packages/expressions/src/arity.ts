import { UnsupportedPython } from "./errors.ts";

/** How many arguments a function takes here. Python's own may take more. */
export interface Arity {
  readonly minArgs: number;
  readonly maxArgs: number;
}

/** Returns `callable` if it exists and takes this many arguments. Otherwise throws `UnsupportedPython`. */
export function checkCall<Callable extends Arity>(
  name: string,
  callable: Callable | undefined,
  argumentCount: number,
): Callable {
  if (!callable) throw new UnsupportedPython(`${name}() is not supported`);
  if (argumentCount < callable.minArgs || argumentCount > callable.maxArgs)
    throw new UnsupportedPython(`${name}() with ${argumentCount} arguments is not supported`);
  return callable;
}
