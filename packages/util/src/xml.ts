// Reads XML into a plain tree, and forgives the small mistakes that are common in edited files.

import { XmlError as ParserError, parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";
import { ALLOW_INVALID_UTF8, decodeText } from "./text.ts";

export interface XmlNode {
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** Elements and text. Text that is only white space is left out. */
  readonly children: readonly (XmlNode | string)[];
  /** Where the element starts, as `file:line`. */
  readonly place: string;
}

export class XmlSyntaxError extends Error {
  override readonly name: string = "XmlSyntaxError";
  /** The message without the place. */
  readonly reason: string;
  /** The file, and the line if it is known. */
  readonly place: string;

  constructor(reason: string, place: string) {
    super(`${place}: ${reason}`);
    this.reason = reason;
    this.place = place;
  }
}

const MAX_DEPTH = 64;
const TOO_DEEP = `tags are nested more than ${MAX_DEPTH} deep`;
const COMMENTS = /<!--.*?-->/gs;
const REPLACEMENT_CHARACTER = "\uFFFD";
const NON_UTF_DECLARATION = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i;

/**
 * Removes comments but keeps their line breaks. XML forbids `--` inside a comment, which would otherwise make a
 * commented-out command-line option an error.
 */
const blankComments = (text: string): string =>
  text.replace(COMMENTS, (comment) => comment.replace(/[^\n]/g, ""));

function decode(bytes: Uint8Array): string {
  // Invalid UTF-8 is harmless inside a comment. So accept it on every line, and look for it once the comments are gone.
  const text = blankComments(decodeText(bytes, ALLOW_INVALID_UTF8));
  const firstInvalid = text.indexOf(REPLACEMENT_CHARACTER);
  if (firstInvalid < 0) return text;
  const encoding = NON_UTF_DECLARATION.exec(text)?.[1];
  if (encoding) return blankComments(new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n"));
  const line = text.slice(0, firstInvalid).split("\n").length;
  throw new Error(`line ${line} is not valid UTF-8 (a legacy code page?); save the file as UTF-8`);
}

/** Makes no-break spaces plain, except inside quotes. Text copied from a web page has them between attributes. */
const replaceNoBreakSpaces = (text: string): string =>
  text.replace(/"[^"]*"|'[^']*'|\u00a0/g, (match) => (match === "\u00a0" ? " " : match));

/** XML forbids blank lines before the declaration. Moving them after it keeps the line numbers right. */
const moveDeclarationFirst = (text: string): string => text.replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");

/**
 * Returns the root element. Entities that a DOCTYPE declares are never expanded.
 * Bad XML throws an `XmlSyntaxError` that names `file`. Bytes that cannot be decoded throw an error that does not.
 */
export function readXmlTree(bytes: Uint8Array, file: string): XmlNode {
  const text = moveDeclarationFirst(replaceNoBreakSpaces(decode(bytes)));
  // Elements are visited in the order of the text, so each line break is counted only once.
  let line = 1;
  let countedUpTo = 0;
  const placeOf = (offset: number): string => {
    for (; countedUpTo < offset; countedUpTo++) if (text[countedUpTo] === "\n") line++;
    return `${file}:${line}`;
  };
  const convert = (element: XmlElement, depth: number): XmlNode => {
    const place = placeOf(element.start);
    if (depth > MAX_DEPTH) throw new XmlSyntaxError(TOO_DEEP, place);
    const children = element.children.flatMap((child): XmlNode["children"] => {
      if (child instanceof XmlElement) return [convert(child, depth + 1)];
      return child instanceof XmlText && child.text.trim() ? [child.text] : [];
    });
    return { tag: element.name, attributes: new Map(Object.entries(element.attributes)), children, place };
  };
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    if (!root) throw new XmlSyntaxError("it has no tag", file);
    return convert(root, 0);
  } catch (error) {
    // The parser is recursive, so very deep nesting overflows the stack before the depth is checked above.
    if (error instanceof RangeError) throw new XmlSyntaxError(TOO_DEEP, file);
    if (!(error instanceof ParserError)) throw error;
    const [reason] = error.message.split(" (line ");
    throw new XmlSyntaxError(`not valid XML: ${reason}`, `${file}:${error.line}`);
  }
}
