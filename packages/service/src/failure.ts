import { inspect } from "node:util";
import { messageOf } from "@bogie/util/errors";
import * as Match from "effect/Match";
import { isProgrammingError, ServiceError, USAGE_EXIT_CODE, UsageError } from "./errors.ts";

/** A mistake in the program itself, rather than in its input or its environment. */
export class Bug {
  readonly _tag = "Bug";
  readonly thrown: unknown;

  constructor(thrown: unknown) {
    this.thrown = thrown;
  }
}

/** Why a program ended early. The tag decides what is printed, and the exit code. */
export type Failure = UsageError | ServiceError | Bug;

/** Sorts what a program threw while it started or ran. Most errors have a message that is meant for the user. */
export function toFailure(thrown: unknown): Failure {
  if (thrown instanceof UsageError || thrown instanceof ServiceError) return thrown;
  return isProgrammingError(thrown) ? new Bug(thrown) : new ServiceError(messageOf(thrown));
}

export function describeFailure(failure: Failure): { readonly text: string; readonly exitCode: number } {
  return Match.valueTags(failure, {
    UsageError: ({ message }) => ({ text: message, exitCode: USAGE_EXIT_CODE }),
    ServiceError: ({ message }) => ({ text: message, exitCode: 1 }),
    Bug: ({ thrown }) => ({ text: `unexpected error: ${inspect(thrown)}`, exitCode: 1 }),
  });
}
