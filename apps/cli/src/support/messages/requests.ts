// What `topic pub`, `service call` and `action send_goal` share: a name, a type and values.
import type { InterfaceType, MessageType } from "@bogie/cdr";
import type { Node } from "@bogie/core";
import {
  type Completion,
  type Input,
  optionalOperand,
  toggle,
  type Values,
} from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { UsageError } from "@bogie/service/errors";
import { type Datum, datumConverter, List, Struct } from "../../message-yaml/datum.ts";
import { readStandardInput } from "../../message-yaml/from-yaml.ts";
import { toFlowYaml } from "../../message-yaml/to-yaml.ts";
import { joinGraph } from "../graph/join.ts";
import { nameOperand } from "../graph/listing.ts";
import { completeTypes, type Family, requireEndpoints } from "../graph/lookup.ts";
import { absolute } from "../graph/names.ts";
import { onlyTypeName, resolveType } from "../types/resolve.ts";

export type RequestInputs = {
  readonly name: Input<string>;
  readonly type: Input<string | undefined>;
  readonly values: Input<string | undefined>;
  readonly stdin: Input<boolean>;
};

/** What a user writes to use a type: the message, the request or the goal. */
export function inputOf(type: InterfaceType): MessageType {
  if (type.kind === "message") return type;
  return type.kind === "service" ? type.Request : type.Goal;
}

/** Empties every string, since a default that a peer chose must not end up on a shell's command line. */
function withoutText(datum: Datum): Datum {
  if (datum instanceof List) return List.of(datum.items().map(withoutText));
  if (datum instanceof Struct)
    return new Struct(Array.from(datum.fields, ([name, member]) => [name, withoutText(member)]));
  // A byte would be printed as a character.
  if (datum instanceof Uint8Array) return BigInt(datum[0] ?? 0);
  return typeof datum === "string" ? "" : datum;
}

function completeValues(family: Family): Completion {
  return async ({ name = "", type = "" }, run) => {
    const { node } = await joinGraph(run);
    const input = inputOf(await resolveType(run, node, family.kind, absolute(name), type));
    return [toFlowYaml(withoutText(datumConverter(input)(input.create())))];
  };
}

export function requestInputs(family: Family): RequestInputs {
  return {
    name: nameOperand(family),
    type: optionalOperand("TYPE", `Default: the type that the ${family.noun} has on the graph`, {
      complete: completeTypes(family),
    }),
    values: optionalOperand("YAML", "Such as '{data: 1}'. A Time may be now, and a Header auto", {
      complete: completeValues(family),
    }),
    stdin: toggle("Read the YAML from standard input"),
  };
}

export interface Request {
  /** Undefined if it was left out. */
  readonly typeName: string | undefined;
  readonly yaml: string;
}

/** An opening brace, or a colon that is not part of `::`. No type's name has either. */
const LOOKS_LIKE_YAML = /^\s*\{|:(?!:)(?<!::)/;

/** If the type is left out, the YAML arrives in its operand. */
export async function readRequest(
  run: Run,
  { type, values, stdin }: Values<RequestInputs>,
): Promise<Request> {
  const isTypeLeftOut = values === undefined && type !== undefined && LOOKS_LIKE_YAML.test(type);
  const typeName = isTypeLeftOut ? undefined : type;
  const yaml = isTypeLeftOut ? type : values;
  if (stdin && yaml !== undefined) throw new UsageError("--stdin cannot be used with YAML.");
  if (!stdin) return { typeName, yaml: yaml ?? "" };
  const piped = await readStandardInput(run);
  // If the command before the pipe failed, its empty output must not become a message of zeros.
  if (piped.trim() === "") throw new UsageError("standard input is empty. Write {} for the defaults.");
  return { typeName, yaml: piped };
}

/** The type that was named, or else the one on the graph. */
export async function typeNameFor(
  run: Run,
  node: Node,
  family: Family,
  name: string,
  given: string | undefined,
): Promise<string> {
  if (given !== undefined) return given;
  return onlyTypeName(name, await requireEndpoints(run, node.graph, family, name));
}
