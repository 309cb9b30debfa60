import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { saveLists } from "./parameter-file.ts";
import { withLists } from "./parameter-text.ts";

const LISTS = { wheel_signs: [1, -1, 1, 1], steering_offsets: [0, -5, 0, 12] };
const NODE = "/drive_firmware_node";
const SET = "    wheel_signs: [1, -1, 1, 1]\n    steering_offsets: [0, -5, 0, 12]\n";
const SECTION = `${NODE}:\n  ros__parameters:\n${SET}`;
const OTHER =
  "# Ours\nother:\n  ros__parameters:\n    wheel_signs: [1, 1, 1, 1] # stays\n    id: 007\n    on: '1.0'\n";
const edit = (text) => withLists(text, "rover.yaml", NODE, LISTS);

test.each([
  ["", SECTION],
  [OTHER, OTHER + SECTION],
  [`${OTHER}---\n${OTHER}`, `${OTHER}---\n${OTHER}${SECTION}`],
  [`${NODE}:\n  ros__parameters:\n`, SECTION],
  [
    "drive_firmware_node:\n  ros__parameters:\n    can: /dev/can # port\n",
    `drive_firmware_node:\n  ros__parameters:\n    can: /dev/can # port\n${SET}`,
  ],
  [
    "/**:\n  ros__parameters:\n    wheel_signs: [1, 1, 1, 1] # July\n    steering_offsets:\n      - 1.0 # RF\n      - 1\n      - 1\n      - 1\n",
    "/**:\n  ros__parameters:\n    wheel_signs: [1, -1, 1, 1] # July\n    steering_offsets:\n      - 0 # RF\n      - -5\n      - 0\n      - 12\n",
  ],
])("file %# keeps all else", (before, after) => {
  expect(edit(before)).toBe(after);
});

test.each(["# note\n", "---\n# note\n", `${NODE}:\n  ros__parameters: # note\n`])(
  "%j keeps its comment",
  (text) => {
    expect(edit(text)).toContain("# note");
    expect(edit(text)).toContain(SET);
  },
);

const TEXT = "# Réglé\r\nother:\r\n  ros__parameters:\r\n    a: 1\r\n";
test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["Windows-1252", Buffer.from(TEXT, "latin1")],
])("a file in %s keeps its words, line ends, mode and link", async (_, bytes) => {
  const folder = fs.mkdtempSync(join(tmpdir(), "bogie-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const [file, link] = [join(folder, "file"), join(folder, "link")];
  fs.writeFileSync(file, bytes, { mode: 0o600 });
  fs.symlinkSync(file, link);
  await saveLists(link, NODE, LISTS, new AbortController().signal);
  expect(fs.readFileSync(file, "utf8")).toBe(TEXT + SECTION.replaceAll("\n", "\r\n"));
  expect([fs.statSync(file).mode & 0o777, fs.readdirSync(folder)]).toEqual([0o600, ["file", "link"]]);
});
