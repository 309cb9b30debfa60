import { LaunchError } from "../errors.ts";

export interface Substitution {
  readonly name: string;
  readonly args: readonly Template[];
}

/** Text with `$(…)` in it. */
export type Template = readonly (string | Substitution)[];

const MAX_NESTING = 32;

/** Substitutions nest. Their arguments part at spaces and may be quoted, and `\` escapes any character. */
export function parseTemplate(text: string): Template {
  let at = 0;
  const refuse = (cause: string): never => {
    const start = Math.max(0, at - 60);
    throw new LaunchError(
      `${cause} in ${JSON.stringify((start > 0 ? "…" : "") + text.slice(start, at + 30))}`,
    );
  };

  const readUntil = (stops: string, depth: number): Template => {
    const parts: (string | Substitution)[] = [];
    let literal = "";
    while (at < text.length && !stops.includes(text.charAt(at))) {
      if (text.startsWith("$(", at)) {
        parts.push(literal, readSubstitution(depth + 1));
        literal = "";
        continue;
      }
      if (text[at] === "\\" && at + 1 < text.length && text[at + 1] !== "\n") at++;
      literal += text.charAt(at++);
    }
    return [...parts, literal].filter((part) => part !== "");
  };

  const readArgument = (depth: number): Template => {
    const quote = text.charAt(at);
    if (quote !== "'" && quote !== '"') return readUntil(" \t\n()'\"", depth);
    at++;
    const inside = readUntil(quote, depth);
    if (text[at++] !== quote) refuse(`a closing ${quote} is missing`);
    return inside;
  };

  const readSubstitution = (depth: number): Substitution => {
    if (depth > MAX_NESTING) refuse(`substitutions are nested more than ${MAX_NESTING} deep`);
    at += 2;
    const name = /^[A-Za-z][\w-]*/.exec(text.slice(at, at + 100))?.[0] ?? refuse("a name must follow '$('");
    at += name.length;
    const args: Template[] = [];
    for (;;) {
      const before = at;
      while (/\s/.test(text.charAt(at))) at++;
      if (at >= text.length) refuse(`$(${name} has no closing ')'`);
      if (text[at] === ")") break;
      if (at === before)
        refuse(`an argument of $(${name}) that holds quotes or brackets must be quoted as a whole`);
      args.push(readArgument(depth));
    }
    at++;
    return { name, args };
  };

  return readUntil("", 0);
}

export const hasSubstitutions = (template: Template): boolean =>
  template.some((part) => typeof part !== "string");
