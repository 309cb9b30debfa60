import { readXmlTree, type XmlNode, XmlSyntaxError } from "@bogie/util/xml";
import { DescriptionError, failAt } from "./errors.ts";

export type Element = XmlNode;

/** Returns the root element of an XML file's bytes. */
export function readElements(bytes: Uint8Array, file: string): Element {
  try {
    return readXmlTree(bytes, file);
  } catch (error) {
    throw error instanceof XmlSyntaxError ? new DescriptionError(error.reason, error.place) : error;
  }
}

/** The same for XML text. Error messages give `name` in place of a file. */
export const parseElements = (text: string, name: string): Element =>
  readElements(new TextEncoder().encode(text), name);

/** The child elements, or only those with the given tag. */
export const childrenOf = ({ children }: Element, tag?: string): Element[] =>
  children.filter(
    (child): child is Element => typeof child !== "string" && (tag === undefined || child.tag === tag),
  );

export function requiredAttribute(element: Element, name: string): string {
  const value = element.attributes.get(name);
  if (value === undefined) failAt(element, `<${element.tag}> has no ${name}`);
  return value;
}

const escapeXml = (text: string): string =>
  text.replace(/[<>&"]/g, (special) => `&#${special.charCodeAt(0)};`);

function formatElement({ tag, attributes, children }: Element, indent: string): string {
  const attributeText = Array.from(attributes, ([name, value]) => ` ${name}="${escapeXml(value)}"`).join("");
  const opening = `${indent}<${tag}${attributeText}`;
  if (children.length === 0) return `${opening}/>\n`;
  if (children.every((child) => typeof child === "string"))
    return `${opening}>${escapeXml(children.join(""))}</${tag}>\n`;
  const inner = `${indent}  `;
  const lines = children.map((child) =>
    typeof child === "string" ? `${inner}${escapeXml(child.trim())}\n` : formatElement(child, inner),
  );
  return `${opening}>\n${lines.join("")}${indent}</${tag}>\n`;
}

export const formatXml = (root: Element): string => `<?xml version="1.0"?>\n${formatElement(root, "")}`;
