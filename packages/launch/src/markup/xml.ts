import { readXmlTree, type XmlNode, XmlSyntaxError } from "@bogie/util/xml";
import { LaunchError } from "../errors.ts";
import type { Element } from "./element.ts";

function toElement({ tag, attributes, children, place }: XmlNode): Element {
  // Text such as `name="x"` means that a tag was closed too early, which would silently drop those attributes.
  if (children.some((child) => typeof child === "string" && /=["']/.test(child)))
    throw new LaunchError(`<${tag}> has attributes after its closing '>'`, place);
  return {
    tag,
    attributes: new Map(Array.from(attributes, ([name, text]) => [name, { text, style: "xml" }])),
    children: children.flatMap((child) => (typeof child === "string" ? [] : toElement(child))),
    place,
  };
}

function parse(bytes: Uint8Array, file: string): XmlNode {
  try {
    return readXmlTree(bytes, file);
  } catch (error) {
    throw error instanceof XmlSyntaxError ? new LaunchError(error.reason, error.place) : error;
  }
}

/** The root of an XML launch file. */
export function readXml(bytes: Uint8Array, file: string): Element {
  const root = parse(bytes, file);
  if (root.tag !== "launch") throw new LaunchError(`its outermost tag is <${root.tag}>, not <launch>`, file);
  return toElement(root);
}
