// Reads a YAML launch file into the same elements that an XML one gives.
import { decodeParameterFile } from "@bogie/core/parameter-files";
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Scalar } from "yaml";
import { LaunchError } from "../errors.ts";
import { type Element, MAX_DEPTH, type RawValue } from "./element.ts";

/** Aliases can make a small file into an enormous tree. */
const MAX_NODES = 200_000;
/** As in `<<: *defaults`. */
const MERGE_KEY = "<<";

const rawValueOf = ({ source = "", type, tag }: Scalar): RawValue => ({
  text: source,
  style: type === "PLAIN" && tag !== "tag:yaml.org,2002:str" ? "plain" : "quoted",
});

/** The root of a YAML launch file. */
export function readYaml(bytes: Uint8Array, file: string): Element {
  const lineCounter = new LineCounter();
  // The failsafe schema leaves every scalar as text, so that it can be typed by ROS's rules later.
  const options = { schema: "failsafe", prettyErrors: false, lineCounter };
  const document = parseDocument(decodeParameterFile(bytes), options);
  const placeAt = (offset = 0): string => `${file}:${lineCounter.linePos(offset).line}`;
  const placeOf = (node: unknown): string => placeAt(isNode(node) ? node.range?.[0] : 0);
  const [error] = document.errors;
  if (error) throw new LaunchError(`not valid YAML: ${error.message}`, placeAt(error.pos[0]));

  let visitedCount = 0;
  // Cached, because resolving an alias searches the whole document.
  const targets = new Map<unknown, unknown>();
  /** Resolves an alias, and counts the node against the limit. */
  const follow = (node: unknown): unknown => {
    visitedCount++;
    if (visitedCount > MAX_NODES)
      throw new LaunchError(`it has over ${MAX_NODES} values, with its aliases`, file);
    if (!isAlias(node)) return node;
    const target = targets.get(node) ?? node.resolve(document);
    if (!target) throw new LaunchError(`there is no anchor &${node.source}`, placeOf(node));
    targets.set(node, target);
    return target;
  };
  const checkDepth = (depth: number, node: unknown): void => {
    if (depth > MAX_DEPTH) throw new LaunchError(`it is nested more than ${MAX_DEPTH} deep`, placeOf(node));
  };

  const entriesOf = (map: unknown, depth: number): Map<string, unknown> => {
    checkDepth(depth, map);
    const entries = new Map<string, unknown>();
    for (const { key, value } of isMap(map) ? map.items : []) {
      if (!isScalar(key)) throw new LaunchError("a key must be a plain name", placeOf(key));
      const found = follow(value);
      if (key.source === MERGE_KEY) mergeInto(entries, found, depth);
      else entries.set(key.source?.trim() ?? "", found);
    }
    return entries;
  };

  /** Adds the entries of one map, or of a list of maps, without replacing any that is there already. */
  const mergeInto = (entries: Map<string, unknown>, source: unknown, depth: number): void => {
    const maps = isSeq(source) ? source.items.map(follow) : [source];
    for (const map of maps) {
      for (const [name, value] of entriesOf(map, depth + 1)) {
        if (!entries.has(name)) entries.set(name, value);
      }
    }
  };

  const isEmpty = (node: unknown): boolean => node === null || (isScalar(node) && node.source === "");
  const actionsOf = (list: unknown, depth: number): Element[] => {
    if (isEmpty(list)) return [];
    if (!isSeq(list)) throw new LaunchError("actions go in a list, each after a '-'", placeOf(list));
    return list.items.map((item) => {
      const [action, extra] = entriesOf(follow(item), depth);
      if (!action) throw new LaunchError("an action is a name and a colon, such as '- node:'", placeOf(item));
      const [tag, body] = action;
      if (extra) throw new LaunchError(`'${extra[0]}' must be indented further than '${tag}'`, placeOf(item));
      return elementOf(tag, body, placeOf(item), depth + 1);
    });
  };

  /** Plain values become attributes. Maps, and the actions under `children`, become child elements. */
  const elementOf = (tag: string, body: unknown, place: string, depth: number): Element => {
    const attributes = new Map<string, RawValue | RawValue[]>();
    if (isSeq(body)) return { tag, attributes, children: actionsOf(body, depth), place };
    if (!isMap(body) && !isEmpty(body))
      throw new LaunchError(`${tag} takes 'name: value' lines below it`, place);
    const children: Element[] = [];
    for (const [name, value] of entriesOf(body, depth)) {
      const items = isSeq(value) ? value.items.map(follow) : [value];
      if (name === "children") children.push(...actionsOf(value, depth));
      else if (value === null) attributes.set(name, { text: "", style: "plain" });
      else if (isScalar(value)) attributes.set(name, rawValueOf(value));
      else if (items.every((item) => isScalar(item))) attributes.set(name, items.map(rawValueOf));
      else if (items.every(isMap))
        children.push(...items.map((item) => elementOf(name, item, placeOf(item), depth + 1)));
      else
        throw new LaunchError(`'${name}' must be a list of plain values, or a list of maps`, placeOf(value));
    }
    return { tag, attributes, children, place };
  };

  const root = entriesOf(document.contents, 0);
  if (!root.has("launch") || root.size > 1)
    throw new LaunchError("a YAML launch file has one top key, 'launch:'", file);
  return { tag: "launch", attributes: new Map(), children: actionsOf(root.get("launch"), 0), place: file };
}

/** Reads text as one YAML value. Undefined if it is not YAML, and "other" for a map or a nested list. */
export function readYamlValue(text: string): RawValue | RawValue[] | "other" | undefined {
  const { contents, errors } = parseDocument(text, { schema: "failsafe", prettyErrors: false });
  const items = isSeq(contents) ? contents.items : [contents];
  if (errors.length > 0 || items.some(isAlias)) return undefined;
  if (contents === null) return { text, style: "quoted" };
  if (isScalar(contents)) return rawValueOf(contents);
  return items.every((item) => isScalar(item)) ? items.map(rawValueOf) : "other";
}
