import { LaunchError } from "../errors.ts";

export interface Substitution {
  readonly name: string;
  readonly args: readonly Template[];
}

/** Text with `$(…)` in it. */
export type Template = readonly (string | Substitution)[];

const MAX_NESTING = 32;
const MAX_NAME_LENGTH = 100;
/** How much of the text an error quotes, before and after the mistake. */
const QUOTED_BEFORE = 60;
const QUOTED_AFTER = 30;
const OPENING = "$(";
/** The characters that end an argument without quotes. */
const ARGUMENT_ENDS = " \t\n()'\"";

/** A recursive-descent parser. `depth` counts the substitutions around the current position. */
class TemplateParser {
  readonly #text: string;
  #index = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Reads text and substitutions up to one of the characters in `stops`, or to the end. */
  readUntil(stops: string, depth: number): Template {
    const parts: (string | Substitution)[] = [];
    let literal = "";
    while (!this.#isAtEnd && !stops.includes(this.#current)) {
      if (this.#text.startsWith(OPENING, this.#index)) {
        parts.push(literal, this.#readSubstitution(depth + 1));
        literal = "";
      } else {
        literal += this.#readCharacter();
      }
    }
    parts.push(literal);
    return parts.filter((part) => part !== "");
  }

  get #current(): string {
    return this.#text.charAt(this.#index);
  }

  get #isAtEnd(): boolean {
    return this.#index >= this.#text.length;
  }

  /** A backslash escapes the next character. At the end of a line or of the text, it stands for itself. */
  #readCharacter(): string {
    const next = this.#text.charAt(this.#index + 1);
    if (this.#current === "\\" && next !== "" && next !== "\n") this.#index++;
    const character = this.#current;
    this.#index++;
    return character;
  }

  #readArgument(depth: number): Template {
    const quote = this.#current;
    if (quote !== "'" && quote !== '"') return this.readUntil(ARGUMENT_ENDS, depth);
    this.#index++;
    const inside = this.readUntil(quote, depth);
    const isClosed = this.#current === quote;
    this.#index++;
    if (!isClosed) throw this.#error(`a closing ${quote} is missing`);
    return inside;
  }

  #readSubstitution(depth: number): Substitution {
    if (depth > MAX_NESTING) throw this.#error(`substitutions are nested more than ${MAX_NESTING} deep`);
    this.#index += OPENING.length;
    const ahead = this.#text.slice(this.#index, this.#index + MAX_NAME_LENGTH);
    const name = /^[A-Za-z][\w-]*/.exec(ahead)?.[0];
    if (!name) throw this.#error("a name must follow '$('");
    this.#index += name.length;

    const args: Template[] = [];
    for (;;) {
      const followsSpace = /\s/.test(this.#current);
      while (/\s/.test(this.#current)) this.#index++;
      if (this.#isAtEnd) throw this.#error(`$(${name} has no closing ')'`);
      if (this.#current === ")") break;
      if (!followsSpace)
        throw this.#error(
          `an argument of $(${name}) that holds quotes or brackets must be quoted as a whole`,
        );
      args.push(this.#readArgument(depth));
    }
    this.#index++;
    return { name, args };
  }

  #error(cause: string): LaunchError {
    const start = Math.max(0, this.#index - QUOTED_BEFORE);
    const ellipsis = start > 0 ? "…" : "";
    const excerpt = ellipsis + this.#text.slice(start, this.#index + QUOTED_AFTER);
    return new LaunchError(`${cause} in ${JSON.stringify(excerpt)}`);
  }
}

/** Substitutions may nest. Their arguments are separated by spaces and may be quoted, and `\` escapes a character. */
export function parseTemplate(text: string): Template {
  return new TemplateParser(text).readUntil("", 0);
}

export const hasSubstitutions = (template: Template): boolean =>
  template.some((part) => typeof part !== "string");
