// How `topic echo` and `service echo` show a message.
import { count, type Input, option, toggle, type Values } from "@bogie/service/command/inputs";
import { type Datum, Struct } from "../../message-yaml/datum.ts";
import { pythonStr, toCsv } from "../../message-yaml/python.ts";
import { shorten } from "../../message-yaml/shorten.ts";
import { toYaml } from "../../message-yaml/to-yaml.ts";

const DEFAULT_LENGTH = 128;

export const DISPLAY_FLAGS: {
  readonly csv: Input<boolean>;
  readonly "full-length": Input<boolean>;
  readonly "truncate-length": Input<number | undefined>;
  readonly "no-arr": Input<boolean>;
  readonly "no-str": Input<boolean>;
  readonly "flow-style": Input<boolean>;
  readonly json: Input<boolean>;
} = {
  csv: toggle("Print every field on one line, with commas between"),
  "full-length": toggle("Do not cut long arrays and strings", { short: "f" }),
  "truncate-length": option("N", count, `Cut them after N items. Default: ${DEFAULT_LENGTH}`, { short: "l" }),
  "no-arr": toggle("Leave out arrays"),
  "no-str": toggle("Leave out strings"),
  "flow-style": toggle("Print each array on one line"),
  json: toggle("Print each message whole, as one line of JSON", {
    excludes: ["csv", "truncate-length", "no-arr", "no-str", "flow-style", "raw"],
  }),
};

/** A message as CSV or YAML. A single value or an array is not shortened, and is shown as Python prints it. */
export function display(datum: Datum, flags: Values<typeof DISPLAY_FLAGS>): string {
  if (!(datum instanceof Struct)) return `${pythonStr(datum)}\n---`;
  const shown = shorten(datum, {
    length: flags["full-length"] ? Number.POSITIVE_INFINITY : (flags["truncate-length"] ?? DEFAULT_LENGTH),
    hideArrays: flags["no-arr"],
    hideStrings: flags["no-str"],
  });
  return flags.csv ? toCsv(shown) : `${toYaml(shown, { flow: flags["flow-style"] })}\n---`;
}
