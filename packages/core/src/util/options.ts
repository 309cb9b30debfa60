import { suggestName } from "@bogie/util/nearest";
import { InvalidArgumentError } from "../errors.ts";

/**
 * Throws for an unknown option. In plain JavaScript, a misspelt option would otherwise be silently ignored.
 * `owner` tells the error's reader what takes the options, such as "a publisher".
 */
export function checkOptionNames(owner: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InvalidArgumentError(
      `'${unknown}' is not an option of ${owner}.${suggestName(unknown, known)}`,
    );
  }
}

/** Throws unless `value` is one of `choices`. `valueName` is what the error calls it. */
export function checkChoice(valueName: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) {
    throw new InvalidArgumentError(
      `${valueName} is ${JSON.stringify(value)}, but must be one of ${choices.join(", ")}`,
    );
  }
}

/** Throws unless `milliseconds` is a number from 0 to `Infinity`. */
export function checkDuration(valueName: string, milliseconds: unknown): void {
  // Written this way round so that NaN fails too.
  if (typeof milliseconds !== "number" || !(milliseconds >= 0)) {
    throw new InvalidArgumentError(
      `${valueName} must be a number of milliseconds, not ${String(milliseconds)}`,
    );
  }
}
