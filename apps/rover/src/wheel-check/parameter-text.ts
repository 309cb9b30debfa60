// Reads and edits the text of a parameter file. An edit keeps its comments, its layout and its other values.
import { isDeepStrictEqual } from "node:util";
import { matchesNode, overridesFor, parseParameterFile } from "@bogie/core/parameter-files";
import {
  isMap,
  isScalar,
  isSeq,
  Pair,
  parseAllDocuments,
  parseDocument,
  Scalar,
  YAMLMap,
  YAMLSeq,
} from "yaml";

/** Every scalar stays text, as when a node reads the file, so that writing it back does not change `1.0` to `1`. */
const READ = { schema: "failsafe", uniqueKeys: false } as const;
const WRITE = { lineWidth: 0, flowCollectionPadding: false };

export type Lists = Readonly<Record<string, readonly number[]>>;

const nameOf = ({ key }: Pair): string => (isScalar(key) ? String(key.value).trim() : "");

/** Every `ros__parameters` entry, with the node pattern that it stands under. */
function sectionsOf(map: unknown, path = ""): { pattern: string; section: Pair }[] {
  if (!isMap(map)) return [];
  return map.items.flatMap((pair) =>
    nameOf(pair) === "ros__parameters"
      ? [{ pattern: path.replace(/\/+/g, "/").replace(/\/$/, ""), section: pair }]
      : sectionsOf(pair.value, `${path}/${nameOf(pair)}`),
  );
}

/** Sets the entry's value. An existing list keeps its style and the comments of its items. */
function setList(pair: Pair, numbers: readonly number[]): void {
  const list = isSeq(pair.value) ? pair.value : Object.assign(new YAMLSeq(), { flow: true });
  list.items = numbers.map((number, index) => {
    const item = list.items[index];
    return Object.assign(isScalar(item) ? item : new Scalar(""), { value: String(number) });
  });
  pair.value = list;
}

/** `node` if it is a map. Otherwise it is an empty value, and a new map takes over its comments. */
function asMap(node: unknown): YAMLMap {
  if (isMap(node)) return node;
  const comments = isScalar(node) ? [node.commentBefore, node.comment].filter(Boolean) : [];
  return Object.assign(new YAMLMap(), { commentBefore: comments.join("\n") });
}

function edit(text: string, node: string, lists: Lists): string {
  const parsed = parseAllDocuments(text, READ);
  const documents = parsed.length > 0 ? parsed : [parseDocument(text, READ)];
  const sections = documents.flatMap(({ contents }) => sectionsOf(contents));
  const entries = sections
    .filter(({ pattern }) => matchesNode(pattern, node))
    .flatMap(({ section }) => (isMap(section.value) ? section.value.items : []));
  let ownSection = sections.find(({ pattern }) => pattern === node)?.section;

  /** The node's own `ros__parameters`, which is added to the last document if the file has none. */
  function ownParameters(): YAMLMap {
    if (!ownSection) {
      ownSection = new Pair(new Scalar("ros__parameters"));
      const entry = new Pair(new Scalar(node), Object.assign(new YAMLMap(), { items: [ownSection] }));
      const last: { contents: unknown } = documents.at(-1) ?? { contents: null };
      const root = asMap(last.contents);
      root.items.push(entry);
      last.contents = root;
    }
    const parameters = asMap(ownSection.value);
    ownSection.value = parameters;
    return parameters;
  }

  for (const [name, numbers] of Object.entries(lists)) {
    const pairs = entries.filter((pair) => nameOf(pair) === name);
    if (pairs.length === 0) {
      const pair = new Pair(new Scalar(name));
      ownParameters().items.push(pair);
      pairs.push(pair);
    }
    for (const pair of pairs) setList(pair, numbers);
  }
  return documents.map((document) => document.toString(WRITE)).join("");
}

/** The text that a parameter file gives a node's parameter. */
export function textIn(text: string, file: string, node: string, name: string): string | undefined {
  const value = overridesFor(parseParameterFile(text, file), node).winners.get(name)?.value;
  return value && "text" in value ? value.text : undefined;
}

/** The numbers that a parameter file gives a node, by name. A value that is not a number gives NaN. */
export function numbersIn(text: string, file: string, node: string): Map<string, number | number[]> {
  const toNumber = (scalar: { text: string }): number =>
    scalar.text.trim() ? Number(scalar.text) : Number.NaN;
  const { winners } = overridesFor(parseParameterFile(text, file), node);
  return new Map(
    Array.from(winners, ([name, { value }]) => [
      name,
      "items" in value ? value.items.map(toNumber) : toNumber(value),
    ]),
  );
}

/** The file's text with `lists` set for `node`, a full name. Throws rather than change the meaning of anything else. */
export function withLists(text: string, file: string, node: string, lists: Lists): string {
  const otherValues = (source: string) =>
    parseParameterFile(source, file)
      .filter(({ name, nodePattern }) => !(Object.hasOwn(lists, name) && matchesNode(nodePattern, node)))
      .map(({ nodePattern, name, value }) => ({ nodePattern, name, value }));
  const before = otherValues(text);
  const edited = edit(text, node, lists);
  const written = numbersIn(edited, file, node);
  const isSet = Object.entries(lists).every(
    ([name, numbers]) => String(written.get(name)) === String(numbers),
  );
  if (!isSet || !isDeepStrictEqual(otherValues(edited), before))
    throw new Error(`${file} cannot be edited without changing its other values. Name a new file.`);
  return edited;
}
