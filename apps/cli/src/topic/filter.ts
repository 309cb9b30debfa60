// `ros2` hands a filter to Python's eval. Here it is parsed, and can only read the message.

import { compileCondition, NoSuchItem, type Value } from "@bogie/expressions";
import { type Input, option, text } from "@bogie/service/command/inputs";
import { UsageError } from "@bogie/service/errors";
import { messageOf } from "@bogie/util/errors";
import { type Datum, List, Struct } from "../message-yaml/datum.ts";

export const FILTER_FLAG: { readonly filter: Input<string | undefined> } = {
  filter: option("EXPRESSION", text, 'Only messages for which this Python is true, such as "m.data > 3"'),
};

function toValue(datum: Datum): Value {
  if (datum instanceof Uint8Array) return BigInt(datum[0] ?? 0);
  if (datum instanceof Struct)
    return {
      kind: "dict",
      items: [...datum.fields.keys()],
      values: Array.from(datum.fields.values(), toValue),
    };
  if (!(datum instanceof List)) return datum;
  let items: Value[] | undefined;
  return {
    kind: "list",
    // Lazy, so that a filter on an image's header does not convert its pixels.
    get items() {
      items ??= datum.items().map(toValue);
      return items;
    },
  };
}

const toUsageError = (error: unknown): Error => new UsageError(`--filter: ${messageOf(error)}`);

/** Without an expression, everything matches. A mistake in it throws a `UsageError`. */
export function readFilter(source: string | undefined): (message: Datum) => boolean {
  if (!source) return () => true;
  try {
    const matches = compileCondition(source, "m");
    return (message) => {
      try {
        return matches(toValue(message));
      } catch (error) {
        if (error instanceof NoSuchItem) return false;
        throw toUsageError(error);
      }
    };
  } catch (error) {
    throw toUsageError(error);
  }
}
