import type { InterfaceType } from "@bogie/cdr";
import { type Definition, formatDefinition, lookupIn } from "@bogie/idl";
import { operand, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError, UsageError } from "@bogie/service/errors";
import { datumConverter } from "../message-yaml/datum.ts";
import { readStandardInput } from "../message-yaml/from-yaml.ts";
import { toYaml } from "../message-yaml/to-yaml.ts";
import { joinGraph } from "../support/graph/join.ts";
import { JSON_FLAG } from "../support/graph/lookup.ts";
import { didYouMean } from "../support/graph/names.ts";
import { inputOf } from "../support/messages/requests.ts";
import { fullTypeName, InterfaceCatalogue, type Kind } from "../support/types/catalogue.ts";
import { endpointsOfKind, typeOfPeer } from "../support/types/resolve.ts";

const KINDS: readonly Kind[] = ["message", "service", "action"];
/** A small description can expand into a huge text, if its types are nested many times over. */
const MAX_LINES = 100_000;

const TYPE = operand("TYPE", "Such as geometry_msgs/msg/Twist, or - to read the name from standard input", {
  complete: async (_, run) => new InterfaceCatalogue(run.host.env).names(),
});

/** Finds a type on this machine, or else asks a node that uses it. Only the first case gives a catalogue. */
async function findInterface(
  run: Run,
  given: string,
): Promise<{ type: InterfaceType; catalogue?: InterfaceCatalogue }> {
  const name = (given === "-" ? await readStandardInput(run) : given).trim().replace(/\n.*/s, "");
  if (name === "") throw new UsageError("the type's name is empty.");
  const catalogue = new InterfaceCatalogue(run.host.env);
  for (const kind of KINDS) {
    const type = catalogue.find(fullTypeName(name, kind));
    if (type) return { type, catalogue };
  }
  const joined = await joinGraph(run).catch(() => undefined);
  run.signal.throwIfAborted();
  const endpoints = KINDS.flatMap((kind) =>
    joined ? endpointsOfKind(joined.node.graph, kind).map((peer) => ({ kind, peer })) : [],
  );
  const found = endpoints.find(({ kind, peer }) => peer.typeName === fullTypeName(name, kind));
  if (joined && found) return { type: await typeOfPeer(run, joined.node, found.kind, found.peer) };
  const known = [...catalogue.names(), ...endpoints.map(({ peer }) => peer.typeName)];
  const whyNoPeer = joined ? "no node uses it" : "there is no router through which to ask a node";
  throw new ServiceError(
    `'${name}' is not installed, and ${whyNoPeer}.${didYouMean(fullTypeName(name, "message"), known)}`,
  );
}

/** The sections of an interface's file, which `---` separates. */
function partsOf(type: InterfaceType): Definition[] {
  if (type.kind === "message") return [type.description.root];
  const parts =
    type.kind === "service" ? [type.Request, type.Response] : [type.Goal, type.Result, type.Feedback];
  return parts.map(({ description }) => description.root);
}

/** A `#` inside quotes starts no comment. */
const withoutComment = (line: string): string =>
  /^(?:[^#"']|"(?:\\.|[^"\\])*"|'[^']*'|["'])*/.exec(line)?.[0].trim() ?? "";

/**
 * The file's lines, with those of each nested message below its field and one tab deeper.
 * Comments and blank lines are kept for the first `commentDepth` levels of nesting.
 */
function outline(
  type: InterfaceType,
  catalogue: InterfaceCatalogue | undefined,
  commentDepth: number,
): string[] {
  const lookup = lookupIn(type.description.referenced);
  const lines: string[] = [];
  const visit = (name: string, parts: readonly Definition[], depth: number): void => {
    const ownPackage = new RegExp(`^${name.replace(/\/.*/, "")}/`, "gm");
    const text = catalogue?.source(name) ?? parts.map(formatDefinition).join("---\n").replace(ownPackage, "");
    let part = 0;
    if (text === "") return;
    for (const line of text.replace(/\n$/, "").split("\n")) {
      const code = withoutComment(line);
      const keepsComments = depth < commentDepth;
      const shown = keepsComments ? line.trimEnd() : code;
      if (shown !== "") lines.push("\t".repeat(depth) + shown);
      else if (keepsComments) lines.push("");
      if (lines.length > MAX_LINES)
        throw new ServiceError(`${type.name} nests into over ${MAX_LINES} lines. Use --json.`);
      if (code === "---") part++;
      const [, fieldName] = code.split(/\s+/);
      const field = parts[part]?.fields.find((each) => each.name === fieldName);
      const nested = field && lookup(field.type);
      if (nested) visit(nested.name, [nested], depth + 1);
    }
  };
  visit(type.name, partsOf(type), 0);
  return lines;
}

function asJson({ name, fields, constants = [] }: Definition): unknown {
  return { name, fields: fields.map((field) => ({ ...field, place: undefined })), constants };
}

export const show: Verb = defineVerb({
  description:
    "Prints an interface's definition. One that is not installed is learnt from a node that uses it.",
  inputs: {
    type: TYPE,
    "all-comments": toggle("Also the comments of nested messages", { excludes: ["no-comments"] }),
    "no-comments": toggle("No comments or blank lines"),
    ...JSON_FLAG,
  },
  async run(flags, run) {
    const { type, catalogue } = await findInterface(run, flags.type);
    const { name, kind, hash, description } = type;
    if (flags.json)
      return run.printJson({
        name,
        kind,
        hash,
        definitions: [description.root, ...description.referenced].map(asJson),
      });
    let commentDepth = 1;
    if (flags["all-comments"]) commentDepth = Number.POSITIVE_INFINITY;
    if (flags["no-comments"]) commentDepth = 0;
    const lines = outline(type, catalogue, commentDepth);
    for (const line of lines) run.print(line, line.trimStart().startsWith("#") ? "dim" : undefined);
  },
});

export const proto: Verb = defineVerb({
  description: "Prints a message, a service's request or an action's goal with its defaults, as YAML.",
  inputs: { type: TYPE, "no-quotes": toggle("Without the double quotes around it"), ...JSON_FLAG },
  async run(flags, run) {
    const input = inputOf((await findInterface(run, flags.type)).type);
    if (flags.json) return run.printJson(input.create());
    const yaml = `${toYaml(datumConverter(input)(input.create()))}\n`;
    // The quoted form is for pasting into a shell, so whatever a shell would expand in a peer's default is escaped.
    run.print(flags["no-quotes"] ? yaml : `"${yaml.replace(/["$`\\]/g, "\\$&")}"`);
  },
});
