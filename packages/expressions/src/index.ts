// Evaluates a subset of Python's expressions, as launch files, xacro and topic filters use them.
// An expression can reach only the names that it is given. Nothing is passed to JavaScript's `eval`.

import { type Functions, type NameLookup, parse } from "./parser.ts";
import { isTrue, str, type Value } from "./values.ts";

export { NoSuchItem, UnsupportedPython } from "./errors.ts";
export { formatFloat, isTrue, str, type Value } from "./values.ts";

/** What Python's `str(eval(source))` gives, for an expression without variables. */
export function evaluatePython(source: string): string {
  const evaluate = parse(source);
  return str(evaluate());
}

/** The value of an expression that may use the given names and functions. */
export function evaluateWith(source: string, globals: NameLookup, functions?: Functions): Value {
  const evaluate = parse(source, { locals: new Map(), globals, functions });
  return evaluate();
}

/** Compiles a predicate whose argument is called `name` in `source`. There, `a.b` reads a dictionary's entry. */
export function compileCondition(source: string, name: string): (value: Value) => boolean {
  const locals = new Map<string, Value>();
  const evaluate = parse(source, { locals });
  return (value) => {
    locals.clear();
    locals.set(name, value);
    return isTrue(evaluate());
  };
}
