// The `ros2msg` encoding: a type's .msg text, followed by that of each type that it uses.
import {
  type Definition,
  describeType,
  formatDefinition,
  isPrimitive,
  lookupIn,
  parseInterface,
  type TypeDescription,
} from "@bogie/idl";
import { findType } from "@bogie/msgs";

const RULE = "=".repeat(80);
const HEADING = /^={3,}[ \t]*\r?\n(MSG|SRV|ACTION): *(\S+)[ \t]*\r?$/m;
/** A .msg file cannot name a derived type such as `Name_Request`, so this stands for the underscore meanwhile. */
const UNDERSCORE = "Underscore0";

const shortName = (name: string): string => name.replace(/\/(msg|srv|action)\//, "/");

export function formatDefinitions({ root, referenced }: TypeDescription): string {
  const lookup = lookupIn(referenced);
  const ordered = new Set<Definition>();
  const visit = (definition: Definition | undefined): void => {
    if (!definition || ordered.has(definition)) return;
    ordered.add(definition);
    for (const { type } of definition.fields) visit(lookup(type));
  };
  visit(root);
  return Array.from(ordered, (definition) => {
    const fields = definition.fields.map((field) => ({
      ...field,
      type: field.type === "wchar" ? "uint16" : shortName(field.type),
    }));
    const text = formatDefinition({ ...definition, fields });
    // An empty schema would mean that the type is not known.
    return definition === root ? text || "\n" : `\n${RULE}\nMSG: ${shortName(definition.name)}\n${text}`;
  }).join("");
}

/** `folder` is where derived types belong: `srv` or `action`. */
function parseMessage(name: string, text: string, folder: string): Definition[] {
  const hide = (type: string): string => type.replace(/[^/]*$/, (last) => last.replaceAll("_", UNDERSCORE));
  const restore = (type: string): string =>
    isPrimitive(type) || !type.includes(UNDERSCORE)
      ? type
      : type.replace("/msg/", `/${folder}/`).replaceAll(UNDERSCORE, "_");
  const source = text.replace(/^\w+\/\w+/gm, hide);
  return parseInterface(hide(shortName(name)).replace("/", "/msg/"), source).map((definition) => ({
    ...definition,
    name: restore(definition.name),
    fields: definition.fields.map((field) => ({ ...field, type: restore(field.type) })),
  }));
}

/** Throws an `InterfaceError`. What the text leaves out is taken from the bundled types. */
export function parseDefinitions(typeName: string, text: string): TypeDescription {
  const [rootText = "", ...rest] = text.split(HEADING);
  const folder = /\/(srv|action)\//.exec(typeName)?.[1] ?? "msg";
  // rosbag2 stores a service's events with the service's own file, after an empty root.
  const definitions = parseMessage(typeName, rootText, folder);
  const rootName = definitions[0]?.name ?? typeName;
  for (let index = 0; index < rest.length; index += 3) {
    const [kind = "", name = "", body = ""] = rest.slice(index, index + 3);
    definitions.push(
      ...(kind === "MSG"
        ? parseMessage(name, body, folder)
        : parseInterface(shortName(name).replace("/", `/${kind.toLowerCase()}/`), body)),
    );
  }
  return describeType(
    rootName,
    lookupIn(definitions, (name) => findType(name)?.description.root),
  );
}
