import { expect, test } from "vitest";
import { encodeSlcan, SlcanDecoder } from "./slcan.ts";

// As python-can writes it.
const LINE = "t020870FE900170FE70FE\r";
const FRAME = { id: 0x20, data: Uint8Array.from(Buffer.from("70fe900170fe70fe", "hex")) };

function decode(...chunks) {
  const frames = [];
  const commands = [];
  const decoder = new SlcanDecoder({ onFrame: (f) => frames.push(f), onCommand: (c) => commands.push(c) });
  for (const chunk of chunks) decoder.push(Buffer.from(chunk, "latin1"));
  return { frames, commands, badLines: decoder.badLines };
}

test("encodes a frame, and refuses what classic CAN cannot carry", () => {
  expect(Buffer.from(encodeSlcan(FRAME)).toString()).toBe(LINE);
  expect(() => encodeSlcan({ ...FRAME, id: 0x800 })).toThrow("11 bits");
  expect(() => encodeSlcan({ id: 1, data: new Uint8Array(9) })).toThrow("8 bytes");
});

test("decodes a frame cut at any byte", () => {
  for (let cut = 0; cut <= LINE.length; cut++) {
    expect(decode(LINE.slice(0, cut), LINE.slice(cut))).toMatchObject({ frames: [FRAME], badLines: 0 });
  }
});

test("accepts lower case, CR LF, timestamps and commands", () => {
  const result = decode("C\rS6\rO\r\rz\r", LINE.toLowerCase(), "\n", LINE.replace("\r", "12AB\r"));
  expect(result).toEqual({ frames: [FRAME, FRAME], commands: ["C", "S6", "O", "z"], badLines: 0 });
});

test.each([
  ["a refusal", "\x07"],
  ["bad hex", "t0202ZZ00\r"],
  ["a short payload", "t020870FE\r"],
  ["an identifier over 11 bits", "t8000\r"],
  ["an extended frame", "T000000200\r"],
  ["binary noise", "\xff\x00\xfe\r"],
  ["an endless line", `${"t0200".repeat(100_000)}\r`],
])("counts and skips %s", (_, bad) => {
  expect(decode(LINE, bad, LINE)).toMatchObject({ frames: [FRAME, FRAME], badLines: 1 });
});
