import { expect, test } from "vitest";
import { readXmlTree, XmlSyntaxError } from "./xml.ts";

const read = (text, encoding = "utf8") => readXmlTree(Buffer.from(text, encoding), "a.xml");

test("each element knows its line, in spite of comments and a late declaration", () => {
  expect(read('\n<?xml version="1.0"?>\n<a\u00a0x="1">\n<!-- --verbose\n-->\n<b>text</b></a>')).toEqual({
    tag: "a",
    attributes: new Map([["x", "1"]]),
    children: [{ tag: "b", attributes: new Map(), children: ["text"], place: "a.xml:6" }],
    place: "a.xml:3",
  });
});

test("a legacy encoding is accepted in a comment, or if it is declared", () => {
  expect(read("<a><!-- é --></a>", "latin1").children).toEqual([]);
  expect(read('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', "latin1").children).toEqual(["é"]);
  expect(() => read("<a>\né</a>", "latin1")).toThrow("line 2 is not valid UTF-8");
});

test("a syntax error names its place", () => {
  expect(() => read("<a>\n<b></a>")).toThrow(XmlSyntaxError);
  expect(() => read("<a>\n<b></a>")).toThrow("a.xml:2: not valid XML");
  expect(() => read("<a>".repeat(70) + "</a>".repeat(70))).toThrow(
    "a.xml:1: tags are nested more than 64 deep",
  );
});
