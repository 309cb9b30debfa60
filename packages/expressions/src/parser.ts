import { suggestName } from "@bogie/util/nearest";
import { CONSTANTS, callFunction } from "./builtins.ts";
import { fail, UnsupportedPython } from "./errors.ts";
import { callMethod } from "./methods.ts";
import { arithmetic, COMPARISONS, type Comparison, itemAt, slice } from "./operators.ts";
import { type Token, tokenize } from "./tokens.ts";
import { equal, isDictionary, isTrue, itemsOf, lookUp, numberOf, str, type Value } from "./values.ts";

/** An expression is compiled to a function, because `and`, `or` and `if` must evaluate their operands lazily. */
type Expression = () => Value;

export interface NameLookup {
  get(name: string): Value | undefined;
}

export type Functions = ReadonlyMap<string, (...args: Value[]) => Value>;

/** The names that an expression may use. Without an environment, it has no attributes or comprehensions either. */
interface Environment {
  /** A comprehension keeps its loop variable here. */
  readonly locals: Map<string, Value>;
  readonly globals?: NameLookup;
  readonly functions?: Functions | undefined;
}

const MAX_NESTING = 50;
const KEYWORD = /^(and|or|not|if|else|in|is|for|lambda)$/;
const UNSUPPORTED_TOKEN = /^(for|lambda|[&|^~@=:]|<<|>>)$/;
/** What `#peek` gives after the last token. */
const END = "";

const evaluateAll = (expressions: readonly Expression[]): Value[] =>
  expressions.map((evaluate) => evaluate());

/** A message is a dictionary, and its fields are read as attributes. */
function getAttribute(owner: Value, name: string): Value {
  if (!isDictionary(owner)) return fail(`only a message has fields, such as ${name}`);
  const field = lookUp(owner, name);
  if (field === undefined) fail(`there is no field '${name}'.${suggestName(name, owner.items.map(str))}`);
  return field;
}

/** None is `null` and is a value, so only `undefined` means that a name is missing. */
function resolveName(name: string, { locals, globals }: Environment): Value {
  let value = locals.has(name) ? locals.get(name) : globals?.get(name);
  if (value === undefined) value = CONSTANTS.get(name);
  if (value === undefined) fail(`the name ${name} is not defined`);
  return value;
}

/** A recursive descent parser. Its rules follow Python's grammar, from the lowest precedence to the highest. */
class Parser {
  readonly #tokens: readonly Token[];
  readonly #environment: Environment | undefined;
  readonly #comprehensions = new Set<Expression>();
  #position = 0;
  #depth = 0;

  constructor(source: string, environment: Environment | undefined) {
    this.#environment = environment;
    this.#tokens = tokenize(source);
  }

  parseAll(): Expression {
    const expression = this.#tuple(END);
    // Accepting END moves the position one past the tokens.
    if (this.#position <= this.#tokens.length) this.#unexpected();
    return expression;
  }

  #peek(offset = 0): string {
    return this.#tokens[this.#position + offset]?.text ?? END;
  }

  /** Consumes and returns the first of `choices` that comes next. A choice may be two tokens, such as `not in`. */
  #accept(...choices: string[]): string | undefined {
    const found = choices.find((choice) =>
      choice.split(" ").every((word, index) => this.#peek(index) === word),
    );
    if (found !== undefined) this.#position += found.split(" ").length;
    return found;
  }

  #expect(text: string): void {
    if (this.#accept(text) === undefined) this.#unexpected();
  }

  #unexpected(): never {
    const text = this.#peek();
    if (UNSUPPORTED_TOKEN.test(text)) throw new UnsupportedPython(`'${text}' is not supported there`);
    return fail(text === END ? "it ends too soon" : `${text} was not expected`);
  }

  /** Bounds the recursion, so that no input can overflow the stack. */
  #nested(parseRule: () => Expression): Expression {
    this.#depth++;
    if (this.#depth > MAX_NESTING) fail(`it is nested more than ${MAX_NESTING} deep`);
    const expression = parseRule();
    this.#depth--;
    return expression;
  }

  /** Comma-separated items, up to and including `closing`. */
  #commaSeparated<Item>(closing: string, parseItem: () => Item): Item[] {
    const items: Item[] = [];
    while (this.#accept(closing) === undefined) {
      items.push(parseItem());
      if (this.#peek() !== closing) this.#expect(",");
    }
    return items;
  }

  #items(closing: string): Expression[] {
    return this.#commaSeparated(closing, () => this.#itemOrComprehension());
  }

  /** A tuple, or a single expression if there is no comma. */
  #tuple(closing: string): Expression {
    const items = this.#items(closing);
    if (items.length === 0 && closing === END) fail("it is empty");
    const [first] = items;
    const hasTrailingComma = this.#peek(-2) === ",";
    if (first && items.length === 1 && !hasTrailingComma) return first;
    return () => ({ kind: "tuple", items: evaluateAll(items) });
  }

  /** An expression, optionally followed by `for name in iterable if condition`. That evaluates to a list. */
  #itemOrComprehension(): Expression {
    const element = this.#conditional();
    const locals = this.#environment?.locals;
    if (!locals || !this.#accept("for")) return element;
    const name = this.#peek();
    this.#position++;
    this.#expect("in");
    const iterable = this.#disjunction();
    const condition = this.#accept("if") ? this.#disjunction() : () => true;
    const comprehension: Expression = () => {
      const shadowed = locals.get(name);
      const items: Value[] = [];
      for (const value of itemsOf(iterable())) {
        locals.set(name, value);
        if (isTrue(condition())) items.push(element());
      }
      if (shadowed !== undefined) locals.set(name, shadowed);
      return { kind: "list", items };
    };
    this.#comprehensions.add(comprehension);
    return comprehension;
  }

  #conditional(): Expression {
    return this.#nested(() => {
      const ifTrue = this.#disjunction();
      if (!this.#accept("if")) return ifTrue;
      const condition = this.#disjunction();
      this.#expect("else");
      const ifFalse = this.#conditional();
      return () => (isTrue(condition()) ? ifTrue() : ifFalse());
    });
  }

  #disjunction(): Expression {
    return this.#shortCircuit("or", () => this.#conjunction());
  }

  #conjunction(): Expression {
    return this.#shortCircuit("and", () => this.#inversion());
  }

  /** As in Python, the result is one of the operands, and need not be a bool. */
  #shortCircuit(operator: "or" | "and", parseOperand: () => Expression): Expression {
    let result = parseOperand();
    while (this.#accept(operator)) {
      const left = result;
      const right = parseOperand();
      result = () => {
        const value = left();
        const isDecided = operator === "or" ? isTrue(value) : !isTrue(value);
        return isDecided ? value : right();
      };
    }
    return result;
  }

  #inversion(): Expression {
    if (!this.#accept("not")) return this.#comparison();
    const operand = this.#nested(() => this.#inversion());
    return () => !isTrue(operand());
  }

  #acceptComparison(): Comparison | undefined {
    const operator = this.#accept(...COMPARISONS.keys());
    return operator === undefined ? undefined : COMPARISONS.get(operator);
  }

  /** Comparisons chain: `a < b < c` means `a < b and b < c`. */
  #comparison(): Expression {
    const first = this.#sum();
    const chain: { readonly test: Comparison; readonly operand: Expression }[] = [];
    for (let test = this.#acceptComparison(); test; test = this.#acceptComparison())
      chain.push({ test, operand: this.#sum() });
    if (chain.length === 0) return first;
    return () => {
      let left = first();
      for (const { test, operand } of chain) {
        const right = operand();
        if (!test(left, right)) return false;
        left = right;
      }
      return true;
    };
  }

  #sum(): Expression {
    return this.#leftAssociative(["+", "-"], () => this.#term());
  }

  #term(): Expression {
    return this.#leftAssociative(["*", "/", "//", "%"], () => this.#factor());
  }

  #leftAssociative(operators: readonly string[], parseOperand: () => Expression): Expression {
    let result = parseOperand();
    for (;;) {
      const operator = this.#accept(...operators);
      if (!operator) return result;
      const left = result;
      const right = parseOperand();
      result = () => arithmetic(operator, left(), right());
    }
  }

  #factor(): Expression {
    const sign = this.#accept("-", "+");
    if (!sign) return this.#power();
    const operand = this.#nested(() => this.#factor());
    return () => (sign === "-" ? -numberOf(operand()) : numberOf(operand()));
  }

  #power(): Expression {
    const base = this.#primary();
    if (!this.#accept("**")) return base;
    const exponent = this.#nested(() => this.#factor());
    return () => arithmetic("**", base(), exponent());
  }

  /** An atom, with any subscripts, attributes and method calls that follow it. */
  #primary(): Expression {
    let result = this.#atom();
    for (;;) {
      if (this.#accept("[")) result = this.#subscript(result);
      else if (this.#accept(".")) result = this.#attributeOrMethodCall(result);
      else return result;
    }
  }

  /** An index, or one end of a slice. An end that is left out is None. */
  #sliceBound(closing: string): Expression {
    const isLeftOut = this.#peek() === closing || this.#peek() === ":";
    return isLeftOut ? () => null : this.#conditional();
  }

  #subscript(container: Expression): Expression {
    const start = this.#sliceBound(":");
    const end = this.#accept(":") ? this.#sliceBound("]") : undefined;
    this.#expect("]");
    if (end) return () => slice(container(), start(), end());
    return () => itemAt(container(), start());
  }

  #attributeOrMethodCall(owner: Expression): Expression {
    const name = this.#peek();
    this.#position++;
    if (this.#accept("(")) {
      const args = this.#items(")");
      return () => callMethod(owner(), name, evaluateAll(args));
    }
    if (!this.#environment) throw new UnsupportedPython(`.${name} is not supported`);
    return () => getAttribute(owner(), name);
  }

  #atom(): Expression {
    if (this.#accept("(")) return this.#tuple(")");
    if (this.#accept("{")) return this.#dictionary();
    if (this.#accept("[")) return this.#list();
    const literal = this.#acceptLiteral();
    return literal === undefined ? this.#nameOrCall() : () => literal;
  }

  #list(): Expression {
    const items = this.#items("]");
    const [first] = items;
    // A comprehension already evaluates to a list.
    if (first && items.length === 1 && this.#comprehensions.has(first)) return first;
    return () => ({ kind: "list", items: evaluateAll(items) });
  }

  #dictionary(): Expression {
    const entries = this.#commaSeparated("}", () => {
      const key = this.#conditional();
      if (!this.#accept(":")) throw new UnsupportedPython("sets are not supported");
      return { key, value: this.#conditional() };
    });
    return () => {
      const keys: Value[] = [];
      const values: Value[] = [];
      for (const entry of entries) {
        const key = entry.key();
        const existing = keys.findIndex((other) => equal(other, key));
        if (existing >= 0) {
          values[existing] = entry.value();
        } else {
          keys.push(key);
          values.push(entry.value());
        }
      }
      return { kind: "dict", items: keys, values };
    };
  }

  /** A number or a string. As in Python, adjacent strings are joined into one. */
  #acceptLiteral(): Value | undefined {
    let literal = this.#tokens[this.#position]?.value;
    if (literal === undefined) return undefined;
    this.#position++;
    while (typeof literal === "string") {
      const next = this.#tokens[this.#position]?.value;
      if (typeof next !== "string") break;
      literal += next;
      this.#position++;
    }
    return literal;
  }

  #nameOrCall(): Expression {
    const modulePrefix = this.#accept("math .") ? "math." : "";
    if (!/^[A-Za-z_]/.test(this.#peek()) || KEYWORD.test(this.#peek())) this.#unexpected();
    const name = modulePrefix + this.#peek();
    this.#position++;
    const environment = this.#environment;
    if (this.#accept("(")) {
      const args = this.#items(")");
      const given = environment?.functions?.get(name);
      return () => (given ? given(...evaluateAll(args)) : callFunction(name, evaluateAll(args)));
    }
    if (environment) return () => resolveName(name, environment);
    const constant = CONSTANTS.get(name);
    if (constant !== undefined) return () => constant;
    if (modulePrefix || this.#peek() === ".")
      throw new UnsupportedPython(`${name} is not supported: the only module is math, in part`);
    const hint = /^(true|false)$/i.test(name) ? "Python writes True and False" : "Text needs quotes";
    // As in Python, an unknown name is an error only if it is evaluated.
    return () => fail(`the name ${name} is not defined. ${hint}`);
  }
}

/** Throws for a syntax error. Other errors are thrown when the result is called. */
export function parse(source: string, environment?: Environment): Expression {
  return new Parser(source, environment).parseAll();
}
