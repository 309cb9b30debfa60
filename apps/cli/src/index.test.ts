import { likelyName } from "@bogie/service/command/unknown-name";
import { afterEach, expect, test, vi } from "vitest";
import { COMMANDS } from "./commands.ts";
import { main } from "./index.ts";

afterEach(() => vi.restoreAllMocks());

async function bogie(...args: string[]) {
  const [out, err] = (["log", "error"] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation(() => {}),
  );
  return { code: await main(args), out: out.mock.calls.join("\n"), err: err.mock.calls.join("\n") };
}

test("--help lists every command", async () => {
  const { code, out } = await bogie("--help");
  expect(code).toBe(0);
  for (const { name } of COMMANDS) expect(out).toContain(`\n  ${name} `);
});

test.each(COMMANDS.map(({ name }) => name))("%s has help", async (name) => {
  expect(await bogie(name, "--help")).toMatchObject({
    code: 0,
    out: expect.stringContaining(`bogie ${name}`),
  });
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
