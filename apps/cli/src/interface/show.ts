import type { InterfaceType } from "@bogie/cdr";
import { type Definition, formatDefinition, lookupIn } from "@bogie/idl";
import { operand, toggle } from "@bogie/service/command/inputs";
import type { Run } from "@bogie/service/command/run";
import { defineVerb, type Verb } from "@bogie/service/command/verb";
import { ServiceError, UsageError } from "@bogie/service/errors";
import { datumMaker } from "../message-yaml/datum.ts";
import { readInput } from "../message-yaml/from-yaml.ts";
import { toYaml } from "../message-yaml/to-yaml.ts";
import { Catalog, fullTypeName, type Kind } from "../support/catalog.ts";
import { joinGraph } from "../support/join.ts";
import { JSON_FLAG } from "../support/lookup.ts";
import { didYouMean } from "../support/names.ts";
import { inputOf } from "../support/requests.ts";
import { typeOfUser, usersOf } from "../support/types.ts";

const KINDS: readonly Kind[] = ["message", "service", "action"];
/** A small description can nest into a huge text. */
const MAX_LINES = 100_000;

const TYPE = operand("TYPE", "Such as geometry_msgs/msg/Twist, or - to read the name from standard input", {
  complete: async (_, run) => new Catalog(run.host.env).names(),
});

/** From this machine, or else from a node that uses it, in which case there is no catalog. */
async function findInterface(run: Run, given: string): Promise<{ type: InterfaceType; catalog?: Catalog }> {
  const name = (given === "-" ? await readInput(run) : given).trim().replace(/\n.*/s, "");
  if (name === "") throw new UsageError("the type's name is empty.");
  const catalog = new Catalog(run.host.env);
  for (const kind of KINDS) {
    const type = catalog.find(fullTypeName(name, kind));
    if (type) return { type, catalog };
  }
  const joined = await joinGraph(run).catch(() => undefined);
  run.signal.throwIfAborted();
  const users = KINDS.flatMap((kind) =>
    joined ? usersOf(joined.node.graph, kind).map((user) => ({ kind, user })) : [],
  );
  const found = users.find(({ kind, user }) => user.typeName === fullTypeName(name, kind));
  if (joined && found) return { type: await typeOfUser(run, joined.node, found.kind, found.user) };
  const known = [...catalog.names(), ...users.map(({ user }) => user.typeName)];
  const peers = joined ? "no node uses it" : "there is no router through which to ask a node";
  throw new ServiceError(
    `'${name}' is not installed, and ${peers}.${didYouMean(fullTypeName(name, "message"), known)}`,
  );
}

const partsOf = (type: InterfaceType): Definition[] =>
  (type.kind === "message"
    ? [type]
    : type.kind === "service"
      ? [type.Request, type.Response]
      : [type.Goal, type.Result, type.Feedback]
  ).map(({ description }) => description.root);

const withoutComment = (line: string): string =>
  /^(?:[^#"']|"(?:\\.|[^"\\])*"|'[^']*'|["'])*/.exec(line)?.[0].trim() ?? "";

/** The file's lines, with those of each nested message below its field and one tab deeper. */
function outline(type: InterfaceType, catalog: Catalog | undefined, commentDepth: number): string[] {
  const lookup = lookupIn(type.description.referenced);
  const lines: string[] = [];
  const visit = (name: string, parts: readonly Definition[], depth: number): void => {
    const ownPackage = new RegExp(`^${name.replace(/\/.*/, "")}/`, "gm");
    const text = catalog?.source(name) ?? parts.map(formatDefinition).join("---\n").replace(ownPackage, "");
    let part = 0;
    for (const line of text === "" ? [] : text.replace(/\n$/, "").split("\n")) {
      const code = withoutComment(line);
      const shown = depth < commentDepth ? line.trimEnd() : code;
      if (shown !== "" || depth < commentDepth) lines.push(shown && "\t".repeat(depth) + shown);
      if (lines.length > MAX_LINES)
        throw new ServiceError(`${type.name} nests into over ${MAX_LINES} lines. Use --json.`);
      if (code === "---") part++;
      const field = parts[part]?.fields.find((each) => each.name === code.split(/\s+/)[1]);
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
    const { type, catalog } = await findInterface(run, flags.type);
    const { name, kind, hash, description } = type;
    if (flags.json)
      return run.printJson({
        name,
        kind,
        hash,
        definitions: [description.root, ...description.referenced].map(asJson),
      });
    const lines = outline(
      type,
      catalog,
      flags["all-comments"] ? Number.POSITIVE_INFINITY : flags["no-comments"] ? 0 : 1,
    );
    for (const line of lines) run.print(line, line.trimStart().startsWith("#") ? "dim" : undefined);
  },
});

export const proto: Verb = defineVerb({
  description: "Prints a message, a service's request or an action's goal with its defaults, as YAML.",
  inputs: { type: TYPE, "no-quotes": toggle("Without the double quotes around it"), ...JSON_FLAG },
  async run(flags, run) {
    const input = inputOf((await findInterface(run, flags.type)).type);
    if (flags.json) return run.printJson(input.create());
    const yaml = `${toYaml(datumMaker(input)(input.create()))}\n`;
    // The quotes are for a shell, in which a peer's default must stay text.
    run.print(flags["no-quotes"] ? yaml : `"${yaml.replace(/["$`\\]/g, "\\$&")}"`);
  },
});
