import { expect, test } from "vitest";
import { decodeText, TextEncodingError } from "./text.ts";

const text = "name: Hellö 🚀\nsize: 2\n";
const utf16 = (source) => Buffer.from(source, "utf16le");

test.for(
  Object.entries({
    "UTF-8": Buffer.from(text),
    "UTF-8 with a byte-order mark": Buffer.from(`\uFEFF${text}`),
    "UTF-16 LE": utf16(`\uFEFF${text}`),
    "UTF-16 BE": utf16(`\uFEFF${text}`).swap16(),
    "UTF-16 LE without a byte-order mark": utf16(text),
    "UTF-16 BE without a byte-order mark": utf16(text).swap16(),
    CRLF: Buffer.from(text.replaceAll("\n", "\r\n")),
    CR: Buffer.from(text.replaceAll("\n", "\r")),
    "a final Ctrl-Z": Buffer.from(`${text}\x1a`),
  }),
)("%s reads like a clean file", ([, bytes]) => {
  expect(decodeText(bytes)).toBe(text);
});

test("a legacy code page is refused with its line, unless only comments use it", () => {
  const bytes = Buffer.from("a: 1\nb: 2 # 90°\n", "latin1");
  expect(() => decodeText(bytes)).toThrow(expect.objectContaining({ name: "TextEncodingError", line: 2 }));
  expect(decodeText(bytes, { comment: "#" })).toBe("a: 1\nb: 2 # 90\uFFFD\n");
  expect(() => decodeText(Buffer.from("a: x#°", "latin1"), { comment: "#" })).toThrow("line 1");
});

test("binary files, UTF-32 and truncated UTF-16 are refused", () => {
  for (const hex of ["89504e470d0a1a0a0000000d", "fffe000061000000", "fffe610062"]) {
    expect(() => decodeText(Buffer.from(hex, "hex"))).toThrow(TextEncodingError);
  }
});
