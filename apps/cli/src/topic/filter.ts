// `ros2` hands a filter to Python's eval. Here it is parsed, and can only read the message.
import { type Input, option, text } from "../support/inputs.ts";
import { type Datum, List } from "../support/messages/datum.ts";
import {
  COMPARISONS,
  calculate,
  FUNCTIONS,
  fail,
  isTrue,
  itemsOf,
  METHODS,
  member,
  OutOfRange,
} from "./filter-operations.ts";

const MAX_TOKENS = 500;
const TOKEN =
  /0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?:not\s+in|is\s+not)\b|\w+|\*\*|\/\/|[=!<>]=|\S/gi;
const CONSTANTS = new Map<string, Datum>([
  ["True", true],
  ["False", false],
  ["None", null],
]);
/** Loosest first. */
const ARITHMETIC = [["&"], ["+", "-"], ["*", "/", "//", "%"]];

type Names = ReadonlyMap<string, Datum>;
type Expression = (names: Names) => Datum;

export const FILTER_FLAG: { readonly filter: Input<string | undefined> } = {
  filter: option("EXPRESSION", text, 'Only messages for which this Python is true, such as "m.data > 3"'),
};

function literal(token: string): Datum | undefined {
  if (/^(0x[\da-f]+|\d+)$/i.test(token)) return BigInt(token);
  if (/^\.?\d/.test(token)) return Number(token);
  if (!/^['"]./s.test(token)) return CONSTANTS.get(token);
  return token
    .slice(1, -1)
    .replace(/\\([nt\\'"])/g, (_, code: string) => ({ n: "\n", t: "\t" })[code] ?? code);
}

class Parser {
  readonly #tokens: string[];
  /** Names that are read, and names that `for` gives a meaning. */
  readonly #read = new Set<string>();
  readonly #bound = new Set(["m"]);

  constructor(source: string) {
    this.#tokens = Array.from(source.matchAll(TOKEN), ([token]) =>
      /^['"]/.test(token) ? token : token.replace(/\s+/, " "),
    );
    if (this.#tokens.length > MAX_TOKENS) fail(`it has over ${MAX_TOKENS} parts.`);
  }

  whole(): Expression {
    const expression = this.#either();
    if (this.#tokens.length > 0) this.#unexpected(this.#tokens[0]);
    for (const name of this.#read)
      if (!this.#bound.has(name)) fail(`'${name}' is not known. The message is m.`);
    return expression;
  }

  #unexpected(token: string | undefined): never {
    return fail(token === undefined ? "it ends too early." : `'${token}' is not expected there.`);
  }

  #take(...wanted: string[]): string | undefined {
    return wanted.includes(this.#tokens[0] ?? "") ? this.#tokens.shift() : undefined;
  }

  #expect(wanted: string): void {
    if (!this.#take(wanted)) this.#unexpected(this.#tokens[0]);
  }

  #name(): string {
    const token = this.#tokens.shift();
    return token !== undefined && /^[a-z_]\w*$/i.test(token) ? token : this.#unexpected(token);
  }

  #either(word: "or" | "and" = "or"): Expression {
    const left = word === "or" ? this.#either("and") : this.#comparison();
    if (!this.#take(word)) return left;
    const right = this.#either(word);
    return (names) => {
      const value = left(names);
      return isTrue(value) === (word === "or") ? value : right(names);
    };
  }

  #comparison(): Expression {
    if (this.#take("not")) {
      const inner = this.#comparison();
      return (names) => !isTrue(inner(names));
    }
    const first = this.#arithmetic(0);
    return this.#chain(first) ?? first;
  }

  /** `a < b < c` means `a < b and b < c`. */
  #chain(left: Expression): Expression | undefined {
    const holds = COMPARISONS.get(this.#tokens[0] ?? "");
    if (!holds) return undefined;
    this.#tokens.shift();
    const right = this.#arithmetic(0);
    const rest = this.#chain(right) ?? (() => true);
    return (names) => holds(left(names), right(names)) && rest(names);
  }

  #arithmetic(level: number, left?: Expression): Expression {
    const operators = ARITHMETIC[level];
    if (!operators) return this.#power();
    const before = left ?? this.#arithmetic(level + 1);
    const operator = this.#take(...operators);
    if (!operator) return before;
    const after = this.#arithmetic(level + 1);
    return this.#arithmetic(level, (names) => calculate(operator, before(names), after(names)));
  }

  #power(): Expression {
    const sign = this.#take("-", "+");
    const base = sign ? () => 0n : this.#postfix(this.#atom());
    const operator = sign ?? this.#take("**");
    if (!operator) return base;
    const right = this.#power();
    return (names) => calculate(operator, base(names), right(names));
  }

  #postfix(target: Expression): Expression {
    if (this.#take("[")) {
      const key = this.#either();
      this.#expect("]");
      return this.#postfix((names) => member(target(names), key(names)));
    }
    if (!this.#take(".")) return target;
    const name = this.#name();
    if (this.#take("(")) return this.#postfix(this.#call(METHODS, name, [target]));
    return this.#postfix((names) => member(target(names), name));
  }

  #call(known: typeof FUNCTIONS, name: string, first: readonly Expression[]): Expression {
    const operation =
      known.get(name) ?? fail(`${name}() is not supported. There are ${[...known.keys()].join(", ")}.`);
    const operands = [...first, ...this.#items(")").items];
    return (names) => operation(...operands.map((operand) => operand(names)));
  }

  #atom(): Expression {
    const opening = this.#take("(", "[");
    if (opening) {
      const { items, isSingle, isLoop } = this.#items(opening === "(" ? ")" : "]");
      const [only] = items;
      return only && (isLoop || (isSingle && opening === "("))
        ? only
        : (names) => List.of(items.map((item) => item(names)));
    }
    const value = literal(this.#tokens[0] ?? "");
    if (value !== undefined) {
      this.#tokens.shift();
      return () => value;
    }
    const name = this.#name();
    if (this.#take("(")) return this.#call(FUNCTIONS, name, []);
    this.#read.add(name);
    return (names) => names.get(name) ?? null;
  }

  /** What stands in brackets: items with commas between, or one with `for`. */
  #items(closing: string): { items: Expression[]; isSingle: boolean; isLoop: boolean } {
    const items: Expression[] = [];
    while (!this.#take(closing)) {
      const item = this.#either();
      const isLoop = items.length === 0 && this.#take("for") !== undefined;
      items.push(isLoop ? this.#loop(item) : item);
      if (!isLoop && this.#take(",")) continue;
      this.#expect(closing);
      return { items, isSingle: items.length === 1, isLoop };
    }
    return { items, isSingle: false, isLoop: false };
  }

  #loop(item: Expression): Expression {
    const name = this.#name();
    this.#bound.add(name);
    this.#expect("in");
    const source = this.#either();
    const condition = this.#take("if") ? this.#either() : () => true;
    return (names) => {
      const scopes = itemsOf(source(names)).map((value) => new Map(names).set(name, value));
      return List.of(scopes.filter((scope) => isTrue(condition(scope))).map(item));
    };
  }
}

/** Without an expression, everything matches. A mistake in it throws a `UsageError`. */
export function readFilter(source: string | undefined): (message: Datum) => boolean {
  if (!source) return () => true;
  const expression = new Parser(source).whole();
  return (message) => {
    try {
      return isTrue(expression(new Map([["m", message]])));
    } catch (error) {
      if (error instanceof OutOfRange) return false;
      throw error;
    }
  };
}
