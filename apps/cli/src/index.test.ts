import { likelyName } from "@bogie/service/command/unknown-name";
import { afterEach, expect, test, vi } from "vitest";
import { COMMANDS } from "./commands.ts";
import { EXECUTABLES } from "./executables.ts";
import { main } from "./index.ts";

afterEach(() => vi.restoreAllMocks());

async function bogie(...args: string[]) {
  const text = { out: "", err: "" };
  const capture = (stream: "out" | "err") => (chunk) => {
    text[stream] += chunk;
    return true;
  };
  vi.spyOn(console, "log").mockImplementation(capture("out"));
  vi.spyOn(console, "error").mockImplementation(capture("err"));
  vi.spyOn(process.stderr, "write").mockImplementation(capture("err"));
  const code = await main(args);
  return { code, ...text };
}

/** Every command and every verb, as the words that follow `bogie`. */
async function listCommandLines() {
  const lines: string[] = [];
  for (const { name, load } of COMMANDS) {
    const { command } = await load();
    const verbs = Object.keys(command.verbs ?? {});
    lines.push(name, ...verbs.map((verb) => `${name} ${verb}`));
  }
  return lines;
}

const commandLines = await listCommandLines();

test("--help lists every command", async () => {
  const { code, out } = await bogie("--help");
  expect(code).toBe(0);
  for (const { name } of COMMANDS) expect(out).toContain(`\n  ${name} `);
});

test("the walk of the tables reaches commands, verbs, and verbs beside a default", () => {
  expect(commandLines).toEqual(expect.arrayContaining(["stop", "topic echo", "router", "router build"]));
});

test.each(commandLines)("%s answers --help and -h with its usage", async (line) => {
  for (const flag of ["--help", "-h"]) {
    expect(await bogie(...line.split(" "), flag), flag).toEqual({
      code: 0,
      out: expect.stringMatching(new RegExp(`^Usage: bogie ${line}\\s`)),
      err: "",
    });
  }
});

test("run hands the remaining arguments to the executable", async () => {
  expect((await bogie("run", "rmw_zenoh_cpp", "rmw_zenohd", "--help")).out).toContain("--insecure");
});

test.each([
  [["ruoter"], 'bogie: there is no command "ruoter". Did you mean "router"?'],
  [["\x1b[2Jxyzzy"], 'there is no command "\\u001b[2Jxyzzy". Choose from: '],
  [["run"], "Usage: bogie run"],
  [["run", "rmw-zenoh", "x"], 'Did you mean "rmw_zenoh_cpp"?'],
  [["run", "rmw_zenoh_cpp"], "name an executable of rmw_zenoh_cpp: rmw_zenohd."],
  [["run", "rmw_zenoh_cpp", "zenohd"], 'Did you mean "rmw_zenohd"?'],
])("%j is refused with a hint", async (args, hint) => {
  expect(await bogie(...args)).toEqual({ code: 2, out: "", err: expect.stringContaining(hint) });
});

test("the nearest of several names wins", () => {
  const names = ["drive_control_node", "drive_firmware_node", "pantilt_control_node"];
  expect(likelyName("drive_firmwar_node", names)).toBe("drive_firmware_node");
  expect(likelyName("pantilt", names)).toBe("pantilt_control_node");
  expect(likelyName("camera", names)).toBeUndefined();
});

test.each(EXECUTABLES)("bogie run $package $name answers --help and -h", async ({ package: owner, name }) => {
  for (const flag of ["--help", "-h"]) {
    const { code, out, err } = await bogie("run", owner, name, flag);
    expect([code, err]).toEqual([0, ""]);
    expect(out).toMatch(/^Usage: .+\n\n\S/s);
  }
});
