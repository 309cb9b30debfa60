import { inspect } from "node:util";
import * as Match from "effect/Match";
import { ServiceError, UsageError } from "./errors.ts";

/** A mistake in the program itself, as against one in its input or its surroundings. */
export class Bug {
  readonly _tag = "Bug";
  readonly thrown: unknown;

  constructor(thrown: unknown) {
    this.thrown = thrown;
  }
}

/** Why a program ended early. The tag decides what is printed, and the exit code. */
export type Failure = UsageError | ServiceError | Bug;

/** Node's own `TypeError`s, such as that for a bad URL, have a code and explain themselves. */
const isProgrammingError = (error: Error): boolean =>
  (error instanceof TypeError || error instanceof ReferenceError) && !("code" in error);

/** Sorts what a program threw while it started or ran. Most errors have a message that is meant for the user. */
export function toFailure(thrown: unknown): Failure {
  if (thrown instanceof UsageError || thrown instanceof ServiceError) return thrown;
  if (!(thrown instanceof Error)) return new ServiceError(String(thrown));
  return isProgrammingError(thrown) ? new Bug(thrown) : new ServiceError(thrown.message);
}

export function describeFailure(failure: Failure): { readonly text: string; readonly exitCode: number } {
  return Match.valueTags(failure, {
    UsageError: ({ message }) => ({ text: message, exitCode: 2 }),
    ServiceError: ({ message }) => ({ text: message, exitCode: 1 }),
    Bug: ({ thrown }) => ({ text: `unexpected error: ${inspect(thrown)}`, exitCode: 1 }),
  });
}
