import { printableLine } from "@bogie/util/printable";
import type { Diagram, Vertex } from "./model.ts";

const SHAPES: Readonly<
  Record<Vertex["kind"], { readonly mermaid: readonly [string, string]; readonly dot: string }>
> = {
  node: { mermaid: ["([", "])"], dot: "ellipse" },
  topic: { mermaid: ["[", "]"], dot: "box" },
  channel: { mermaid: ["[/", "/]"], dot: "parallelogram" },
  service: { mermaid: ["{{", "}}"], dot: "hexagon" },
  action: { mermaid: ["[[", "]]"], dot: "component" },
};

const labelOf = ({ name, types }: Vertex, withTypes: boolean): string[] =>
  [name, ...(withTypes ? types : [])].map(printableLine);

/** Mermaid reads Markdown and HTML in a label, so any character that could be markup is written as an entity code. */
const mermaidText = (text: string): string =>
  text.replace(/[^\w/]|(?<![A-Za-z\d])_/gu, (character) => `#${character.codePointAt(0)};`);

const dotText = (text: string): string => text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;");

export function toMermaid({ vertices, edges }: Diagram, withTypes: boolean): string {
  const shapes = vertices.map((vertex) => {
    const [open, close] = SHAPES[vertex.kind].mermaid;
    return `  ${vertex.id}${open}"${labelOf(vertex, withTypes).map(mermaidText).join("<br>")}"${close}`;
  });
  return ["flowchart LR", ...shapes, ...edges.map(({ from, to }) => `  ${from} --> ${to}`)].join("\n");
}

export function toDot({ vertices, edges }: Diagram, withTypes: boolean): string {
  const shapes = vertices.map(
    (vertex) =>
      `  ${vertex.id} [shape=${SHAPES[vertex.kind].dot}, label="${labelOf(vertex, withTypes).map(dotText).join("\\n")}"];`,
  );
  return [
    "digraph ros {",
    "  rankdir=LR;",
    ...shapes,
    ...edges.map(({ from, to }) => `  ${from} -> ${to};`),
    "}",
  ].join("\n");
}
