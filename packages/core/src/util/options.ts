import { suggestName } from "@bogie/util/nearest";
import { InvalidArgumentError } from "../errors.ts";

/** Throws for an unknown option. In plain JavaScript, a misspelt option would otherwise be silently ignored. */
export function checkOptionNames(what: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InvalidArgumentError(`'${unknown}' is not an option of ${what}.${suggestName(unknown, known)}`);
  }
}

export function checkChoice(what: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) {
    throw new InvalidArgumentError(
      `${what} is ${JSON.stringify(value)}, but must be one of ${choices.join(", ")}`,
    );
  }
}

/** Throws unless `milliseconds` is a number from 0 to `Infinity`. */
export function checkDuration(what: string, milliseconds: unknown): void {
  if (typeof milliseconds !== "number" || !(milliseconds >= 0)) {
    throw new InvalidArgumentError(`${what} must be a number of milliseconds, not ${String(milliseconds)}`);
  }
}
