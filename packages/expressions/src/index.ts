import { suggestName } from "@bogie/util/nearest";
import { CONSTANTS, callFunction, callMethod } from "./library.ts";
import { arithmetic, COMPARISONS, itemAt, slice } from "./operators.ts";
import { type Token, tokenize } from "./tokens.ts";
import {
  equal,
  fail,
  isCollection,
  isTrue,
  itemsOf,
  lookUp,
  numberOf,
  str,
  UnsupportedPython,
  type Value,
} from "./values.ts";

export { formatFloat, isTrue, NoSuchItem, str, type Value } from "./values.ts";
export { UnsupportedPython };

/** Parsed, and not yet evaluated: `and`, `or` and `if` may never need it. */
type Expression = () => Value;

/** Names that are defined outside the expression. */
export interface Surroundings {
  get(name: string): Value | undefined;
}

type Functions = ReadonlyMap<string, (...args: Value[]) => Value>;

const MAX_NESTING = 50;
const KEYWORDS = /^(and|or|not|if|else|in|is|for|lambda)$/;
const NOT_COVERED = /^(for|lambda|[&|^~@=:]|<<|>>)$/;

function fieldOf(whole: Value, name: string): Value {
  if (!isCollection(whole) || whole.kind !== "dict")
    return fail(`only a message has fields, such as ${name}`);
  const field = lookUp(whole, name);
  return field === undefined
    ? fail(`there is no field '${name}'.${suggestName(name, whole.items.map(str))}`)
    : field;
}

/** Python's grammar of expressions, from the loosest binding to the tightest. */
class Parser {
  readonly #tokens: readonly Token[];
  /** Only an expression that has variables can read fields, and loop. */
  readonly #variables: Map<string, Value> | undefined;
  readonly #outside: Surroundings | undefined;
  readonly #functions: Functions | undefined;
  readonly #loops = new Set<Expression>();
  #at = 0;
  #depth = 0;

  constructor(source: string, variables?: Map<string, Value>, outside?: Surroundings, functions?: Functions) {
    this.#outside = outside;
    this.#functions = functions;
    this.#variables = variables;
    this.#tokens = tokenize(source);
  }

  whole(): Expression {
    const expression = this.#tuple("");
    return this.#at <= this.#tokens.length ? this.#unexpected() : expression;
  }

  #peek(ahead = 0): string {
    return this.#tokens[this.#at + ahead]?.text ?? "";
  }

  /** Takes the first of `choices` that comes next. One may be two words. */
  #take(...choices: string[]): string | undefined {
    const found = choices.find((choice) =>
      choice.split(" ").every((word, index) => this.#peek(index) === word),
    );
    if (found !== undefined) this.#at += found.split(" ").length;
    return found;
  }

  #expect(text: string): void {
    if (this.#take(text) === undefined) this.#unexpected();
  }

  #unexpected(): never {
    const text = this.#peek();
    if (NOT_COVERED.test(text)) throw new UnsupportedPython(`'${text}' is not supported there`);
    return fail(text === "" ? "it ends too soon" : `${text} was not expected`);
  }

  #nested(parse: () => Expression): Expression {
    if (++this.#depth > MAX_NESTING) fail(`it is nested more than ${MAX_NESTING} deep`);
    const expression = parse();
    this.#depth--;
    return expression;
  }

  /** Items with commas between, up to and with `closing`. */
  #list<T>(closing: string, item: () => T): T[] {
    const items: T[] = [];
    while (this.#take(closing) === undefined) {
      items.push(item());
      if (this.#peek() !== closing) this.#expect(",");
    }
    return items;
  }

  #tuple(closing: string): Expression {
    const items = this.#list(closing, () => this.#item());
    const [only] = items;
    if (items.length === 0 && closing === "") fail("it is empty");
    if (only && items.length === 1 && this.#peek(-2) !== ",") return only;
    return () => ({ kind: "tuple", items: items.map((item) => item()) });
  }

  /** An expression, or the list that it gives with `for x in items if condition` after it. */
  #item(): Expression {
    const item = this.#conditional();
    const variables = this.#variables;
    if (!variables || !this.#take("for")) return item;
    const name = this.#peek();
    this.#at++;
    this.#expect("in");
    const source = this.#logical("or");
    const condition = this.#take("if") ? this.#logical("or") : () => true;
    const loop: Expression = () => {
      const outer = variables.get(name);
      const items = itemsOf(source()).flatMap((value) =>
        variables.set(name, value) && isTrue(condition()) ? [item()] : [],
      );
      if (outer !== undefined) variables.set(name, outer);
      return { kind: "list", items };
    };
    this.#loops.add(loop);
    return loop;
  }

  #conditional(): Expression {
    return this.#nested(() => {
      const yes = this.#logical("or");
      if (!this.#take("if")) return yes;
      const condition = this.#logical("or");
      this.#expect("else");
      const no = this.#conditional();
      return () => (isTrue(condition()) ? yes() : no());
    });
  }

  #logical(word: "or" | "and"): Expression {
    const operand = () => (word === "or" ? this.#logical("and") : this.#negation());
    let result = operand();
    while (this.#take(word)) {
      const [left, right] = [result, operand()];
      result = () => {
        const value = left();
        return isTrue(value) === (word === "or") ? value : right();
      };
    }
    return result;
  }

  #negation(): Expression {
    if (!this.#take("not")) return this.#comparison();
    const operand = this.#nested(() => this.#negation());
    return () => !isTrue(operand());
  }

  #comparison(): Expression {
    const first = this.#sum();
    const links: [(a: Value, b: Value) => boolean, Expression][] = [];
    const next = () => COMPARISONS.get(this.#take(...COMPARISONS.keys()) ?? "");
    for (let holds = next(); holds; holds = next()) links.push([holds, this.#sum()]);
    if (links.length === 0) return first;
    return () => {
      let left = first();
      return links.every(([holds, operand]) => {
        const previous = left;
        left = operand();
        return holds(previous, left);
      });
    };
  }

  #chain(operators: string[], operand: () => Expression): Expression {
    let result = operand();
    for (;;) {
      const operator = this.#take(...operators);
      if (!operator) return result;
      const [left, right] = [result, operand()];
      result = () => arithmetic(operator, left(), right());
    }
  }

  #sum(): Expression {
    return this.#chain(["+", "-"], () => this.#chain(["*", "/", "//", "%"], () => this.#signed()));
  }

  #signed(): Expression {
    const sign = this.#take("-", "+");
    if (sign) {
      const operand = this.#nested(() => this.#signed());
      return () => (sign === "-" ? -numberOf(operand()) : numberOf(operand()));
    }
    let base = this.#atom();
    while (this.#peek() === "[" || this.#peek() === ".")
      base = this.#take("[") ? this.#subscript(base) : this.#method(base);
    if (!this.#take("**")) return base;
    const exponent = this.#nested(() => this.#signed());
    return () => arithmetic("**", base(), exponent());
  }

  #subscript(whole: Expression): Expression {
    const bound = (next: string): Expression =>
      this.#peek() === next || this.#peek() === ":" ? () => null : this.#conditional();
    const from = bound(":");
    const to = this.#take(":") && bound("]");
    this.#expect("]");
    return () => (to ? slice(whole(), from(), to()) : itemAt(whole(), from()));
  }

  #method(self: Expression): Expression {
    const name = this.#peek(1);
    this.#at += 2;
    if (this.#variables && this.#peek() !== "(") return () => fieldOf(self(), name);
    if (!this.#take("(")) throw new UnsupportedPython(`.${name} is not supported`);
    const args = this.#list(")", () => this.#item());
    return () =>
      callMethod(
        self(),
        name,
        args.map((arg) => arg()),
      );
  }

  #dictionary(): Expression {
    const entries = this.#list("}", () => {
      const key = this.#conditional();
      if (!this.#take(":")) throw new UnsupportedPython("sets are not supported");
      return [key, this.#conditional()] as const;
    });
    return () => {
      const [items, values]: [Value[], Value[]] = [[], []];
      for (const [key, value] of entries.map(([key, value]) => [key(), value()] as const)) {
        const index = items.findIndex((item) => equal(item, key));
        values[index < 0 ? items.push(key) - 1 : index] = value;
      }
      return { kind: "dict", items, values };
    };
  }

  #atom(): Expression {
    if (this.#take("(")) return this.#tuple(")");
    if (this.#take("{")) return this.#dictionary();
    if (this.#take("[")) {
      const items = this.#list("]", () => this.#item());
      const [only] = items;
      if (only && items.length === 1 && this.#loops.has(only)) return only;
      return () => ({ kind: "list", items: items.map((item) => item()) });
    }
    const literal = this.#tokens[this.#at]?.value;
    if (literal === undefined) return this.#name();
    let value = literal;
    // Strings side by side are one.
    for (
      let next = this.#tokens[++this.#at]?.value;
      typeof value === "string" && typeof next === "string";
    ) {
      value += next;
      next = this.#tokens[++this.#at]?.value;
    }
    return () => value;
  }

  #name(): Expression {
    const prefix = this.#take("math .") ? "math." : "";
    if (!/^[A-Za-z_]/.test(this.#peek()) || KEYWORDS.test(this.#peek())) this.#unexpected();
    const name = prefix + this.#peek();
    this.#at++;
    if (this.#take("(")) {
      const args = this.#list(")", () => this.#item());
      const call = this.#functions?.get(name) ?? ((...values: Value[]) => callFunction(name, values));
      return () => call(...args.map((arg) => arg()));
    }
    const constant = CONSTANTS.get(name);
    const variables = this.#variables;
    if (variables) {
      return () => {
        const own = variables.has(name) ? variables.get(name) : this.#outside?.get(name);
        const value = own === undefined ? constant : own;
        return value === undefined ? fail(`the name ${name} is not defined`) : value;
      };
    }
    if (constant !== undefined) return () => constant;
    if (prefix || this.#peek() === ".")
      throw new UnsupportedPython(`${name} is not supported: the only module is math, in part`);
    const hint = /^(true|false)$/i.test(name) ? "Python writes True and False" : "Text needs quotes";
    return () => fail(`the name ${name} is not defined. ${hint}`);
  }
}

/** What Python's `str(eval(source))` gives, for expressions of plain values. It can reach nothing outside itself. */
export function evaluatePython(source: string): string {
  return str(new Parser(source).whole()());
}

/** The value of an expression that may use these names and functions too. */
export function evaluateWith(source: string, names: Surroundings, functions?: Functions): Value {
  return new Parser(source, new Map(), names, functions).whole()();
}

/** Whether `source` is true of a value that it knows as `name`. There, `a.b` reads a dictionary's entry. */
export function compileCondition(source: string, name: string): (value: Value) => boolean {
  const variables = new Map<string, Value>();
  const expression = new Parser(source, variables).whole();
  return (value) => {
    variables.clear();
    variables.set(name, value);
    return isTrue(expression());
  };
}
