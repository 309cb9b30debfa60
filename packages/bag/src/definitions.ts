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

const SEPARATOR = "=".repeat(80);
const HEADING = /^={3,}[ \t]*\r?\n(MSG|SRV|ACTION): *(\S+)[ \t]*\r?$/m;
/**
 * The .msg parser refuses a derived type's name such as `Name_Request`, so its underscore is replaced for parsing.
 */
const UNDERSCORE_PLACEHOLDER = "Underscore0";

const shortName = (name: string): string => name.replace(/\/(msg|srv|action)\//, "/");

/** Writes a type in the `ros2msg` encoding. */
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
    return definition === root ? text || "\n" : `\n${SEPARATOR}\nMSG: ${shortName(definition.name)}\n${text}`;
  }).join("");
}

/** `folder` is where derived types belong: `srv` or `action`. */
function parseMessage(name: string, text: string, folder: string): Definition[] {
  const escapeName = (type: string): string =>
    type.replace(/[^/]*$/, (last) => last.replaceAll("_", UNDERSCORE_PLACEHOLDER));
  const unescapeName = (type: string): string =>
    isPrimitive(type) || !type.includes(UNDERSCORE_PLACEHOLDER)
      ? type
      : type.replace("/msg/", `/${folder}/`).replaceAll(UNDERSCORE_PLACEHOLDER, "_");
  const source = text.replace(/^\w+\/\w+/gm, escapeName);
  return parseInterface(escapeName(shortName(name)).replace("/", "/msg/"), source).map((definition) => ({
    ...definition,
    name: unescapeName(definition.name),
    fields: definition.fields.map((field) => ({ ...field, type: unescapeName(field.type) })),
  }));
}

/**
 * Parses the `ros2msg` encoding. Types that the text omits come from the bundled ones. Throws an `InterfaceError`.
 */
export function parseDefinitions(typeName: string, text: string): TypeDescription {
  const [rootText = "", ...rest] = text.split(HEADING);
  const folder = /\/(srv|action)\//.exec(typeName)?.[1] ?? "msg";
  // rosbag2 stores a service's events with the service's own file, after an empty root.
  const definitions = parseMessage(typeName, rootText, folder);
  const rootName = definitions[0]?.name ?? typeName;
  // `split` gives three strings for each section: the heading's two groups, and the text below it.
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
