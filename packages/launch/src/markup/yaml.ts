import { decodeParameterFile } from "@bogie/core/parameter-files";
import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Scalar } from "yaml";
import { LaunchError } from "../errors.ts";
import { type Element, MAX_DEPTH, type Written } from "./element.ts";

/** Aliases can make a small file into an enormous tree. */
const MAX_NODES = 200_000;

const writtenOf = ({ source = "", type, tag }: Scalar): Written => ({
  text: source,
  style: type === "PLAIN" && tag !== "tag:yaml.org,2002:str" ? "plain" : "quoted",
});

/** The root of a YAML launch file. */
export function readYaml(bytes: Uint8Array, file: string): Element {
  const lineCounter = new LineCounter();
  const options = { schema: "failsafe", prettyErrors: false, lineCounter };
  const document = parseDocument(decodeParameterFile(bytes), options);
  const placeAt = (offset = 0): string => `${file}:${lineCounter.linePos(offset).line}`;
  const placeOf = (node: unknown): string => placeAt(isNode(node) ? node.range?.[0] : 0);
  const [error] = document.errors;
  if (error) throw new LaunchError(`not valid YAML: ${error.message}`, placeAt(error.pos[0]));

  let visited = 0;
  const targets = new Map<unknown, unknown>();
  const follow = (node: unknown): unknown => {
    if (++visited > MAX_NODES)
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
      if (key.source !== "<<") entries.set(key.source?.trim() ?? "", found);
      else
        for (const merged of isSeq(found) ? found.items.map(follow) : [found])
          for (const entry of entriesOf(merged, depth + 1)) if (!entries.has(entry[0])) entries.set(...entry);
    }
    return entries;
  };

  const isEmpty = (node: unknown): boolean => node === null || (isScalar(node) && node.source === "");
  const actionsOf = (list: unknown, depth: number): Element[] => {
    if (isEmpty(list)) return [];
    if (!isSeq(list)) throw new LaunchError("actions go in a list, each after a '-'", placeOf(list));
    return list.items.map((item) => {
      const [only, extra] = entriesOf(follow(item), depth);
      if (!only) throw new LaunchError("an action is a name and a colon, such as '- node:'", placeOf(item));
      if (extra)
        throw new LaunchError(`'${extra[0]}' must be indented further than '${only[0]}'`, placeOf(item));
      return elementOf(only[0], only[1], placeOf(item), depth + 1);
    });
  };

  const elementOf = (tag: string, body: unknown, place: string, depth: number): Element => {
    const attributes = new Map<string, Written | Written[]>();
    if (isSeq(body)) return { tag, attributes, children: actionsOf(body, depth), place };
    if (!isMap(body) && !isEmpty(body))
      throw new LaunchError(`${tag} takes 'name: value' lines below it`, place);
    const children: Element[] = [];
    for (const [name, value] of entriesOf(body, depth)) {
      const items = isSeq(value) ? value.items.map(follow) : [value];
      if (name === "children") children.push(...actionsOf(value, depth));
      else if (value === null) attributes.set(name, { text: "", style: "plain" });
      else if (isScalar(value)) attributes.set(name, writtenOf(value));
      else if (items.every((item) => isScalar(item))) attributes.set(name, items.map(writtenOf));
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
export function readYamlValue(text: string): Written | Written[] | "other" | undefined {
  const { contents, errors } = parseDocument(text, { schema: "failsafe", prettyErrors: false });
  const items = isSeq(contents) ? contents.items : [contents];
  if (errors.length > 0 || items.some(isAlias)) return undefined;
  if (contents === null) return { text, style: "quoted" };
  if (isScalar(contents)) return writtenOf(contents);
  return items.every((item) => isScalar(item)) ? items.map(writtenOf) : "other";
}
