import type { MessageType } from "@bogie/core";
import type { Field } from "@bogie/idl";
import { UsageError } from "@bogie/service/errors";
import { type Datum, List, lookupOf, Struct } from "../message-yaml/datum.ts";
import { didYouMean } from "../support/names.ts";

/** The steps of `pose.position.x` or `ranges[0]`. With a type, a step that it lacks is refused at once. */
export function readFieldPath(text: string, type: MessageType | undefined): string[] {
  const steps = text.split(/[.[\]]/).filter((step) => step !== "");
  if (steps.length === 0) throw new UsageError(`--field needs a path such as pose.position, not '${text}'.`);
  if (!type) return steps;
  const lookup = lookupOf(type);
  let at: Field = { name: type.name, type: type.name };
  for (const step of steps) {
    const fields = at.array ? [] : (lookup(at.type)?.fields ?? []);
    const next: Field | undefined =
      at.array && /^\d+$/.test(step)
        ? { name: at.name, type: at.type }
        : fields.find(({ name }) => name === step);
    const names = fields.map(({ name }) => name);
    const others = at.array
      ? ` It is an array: write ${at.name}[0].`
      : ` Its fields: ${names.join(", ") || "none"}.`;
    if (!next) throw new UsageError(`${at.name} has no field '${step}'.${didYouMean(step, names) || others}`);
    at = next;
  }
  return steps;
}

/** Undefined where this message's array is too short, or this record lacks the field. */
export function selectField(datum: Datum, [step, ...rest]: readonly string[]): Datum | undefined {
  if (step === undefined) return datum;
  const isItem = datum instanceof List && /^\d+$/.test(step) && Number(step) < datum.length;
  const member = isItem
    ? datum.at(Number(step))
    : datum instanceof Struct
      ? datum.fields.get(step)
      : undefined;
  return member === undefined ? undefined : selectField(member, rest);
}
