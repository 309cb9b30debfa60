import { decodeText } from "@bogie/util/text";
import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { LaunchError } from "./errors.ts";
import { MAX_DEPTH } from "./markup/element.ts";

export { isFile } from "./plan/find-program.ts";
export { readLimited } from "./plan/read.ts";
export { LaunchError };

export interface XmlNode {
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** Without text that is only white space. */
  readonly children: readonly (XmlNode | string)[];
  /** The file and the line. */
  readonly place: string;
}

const COMMENTS = /<!--.*?-->/gs;

/** Keeps a comment's lines and drops its text, in which XML forbids the `--` of a commented-out option. */
const blankComments = (text: string): string =>
  text.replace(COMMENTS, (comment) => comment.replace(/[^\n]/g, ""));

function decode(bytes: Uint8Array): string {
  // Any legacy byte is let through at first, since it may stand in a comment of many lines.
  const text = blankComments(decodeText(bytes, { comment: () => -1 }));
  const lost = text.indexOf("\uFFFD");
  if (lost < 0) return text;
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(text)?.[1];
  if (declared) return blankComments(new TextDecoder(declared).decode(bytes).replace(/\r\n?/g, "\n"));
  const line = text.slice(0, lost).split("\n").length;
  throw new Error(`line ${line} is not valid UTF-8 (a legacy code page?); save the file as UTF-8`);
}

/** Text copied from a web page has no-break spaces between its tags and attributes. */
const plainSpaces = (text: string): string =>
  text.replace(/"[^"]*"|'[^']*'|\u00a0/g, (found) => (found === "\u00a0" ? " " : found));

/** The root of an XML file as people save it. Entities that a DOCTYPE declares are never read. */
export function readXmlTree(bytes: Uint8Array, file: string): XmlNode {
  // Blank lines before the declaration are not XML, but do no harm.
  const text = plainSpaces(decode(bytes)).replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");
  let line = 1;
  let counted = 0;
  const placeOf = (offset: number): string => {
    for (; counted < offset; counted++) if (text[counted] === "\n") line++;
    return `${file}:${line}`;
  };
  const convert = (element: XmlElement, depth: number): XmlNode => {
    const place = placeOf(element.start);
    if (depth > MAX_DEPTH) throw new LaunchError(`tags are nested more than ${MAX_DEPTH} deep`, place);
    const children = element.children.flatMap((child): XmlNode["children"] => {
      if (child instanceof XmlElement) return [convert(child, depth + 1)];
      return child instanceof XmlText && child.text.trim() ? [child.text] : [];
    });
    return { tag: element.name, attributes: new Map(Object.entries(element.attributes)), children, place };
  };
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    if (!root) throw new LaunchError("it has no tag", file);
    return convert(root, 0);
  } catch (error) {
    if (error instanceof RangeError)
      throw new LaunchError(`tags are nested more than ${MAX_DEPTH} deep`, file);
    if (!(error instanceof XmlError)) throw error;
    throw new LaunchError(`not valid XML: ${error.message.split(" (line ")[0]}`, `${file}:${error.line}`);
  }
}
