// Most verbs take a flag's prefix for the flag, as `ros2` does. Those that guard a machine must not.
import { beforeAll, expect, test } from "vitest";
import { freePort } from "../support/index.ts";
import { runVerb } from "./in-process.ts";

const NOT_CONFIRMED = "THE STOP IS NOT CONFIRMED: use the kill switch.\n";

let noRouter: { url: string };
beforeAll(async () => {
  noRouter = { url: `ws://127.0.0.1:${await freePort()}` };
});

test.each(["--r", "--res", "--namespace", "now"])(
  "bogie stop %s says that nothing was stopped",
  async (word) => {
    const { code, err } = await runVerb(noRouter, ["stop", word]);
    expect(code).toBe(2);
    expect(err).toContain(`${NOT_CONFIRMED}bogie stop: `);
  },
);

test("without a router, a stop is not confirmed, and a reset only fails", async () => {
  const stop = await runVerb(noRouter, "stop");
  expect(stop).toMatchObject({
    code: 1,
    err: expect.stringContaining(`${NOT_CONFIRMED}bogie stop: no router`),
  });
  const reset = await runVerb(noRouter, "stop --reset");
  expect(reset).toMatchObject({ code: 1, err: expect.stringMatching(/^bogie stop: no router/) });
});

test.each(["router --ins", "router --ros-args", "doctor --w"])("bogie %s is refused", async (line) => {
  // If the word were accepted, this port would be refused instead, so that no router can start.
  const guard = line.startsWith("router") ? " --port 0" : "";
  const [name, word] = line.split(" ");
  const { code, err } = await runVerb(noRouter, `${name}${guard} ${word}`);
  expect(code).toBe(2);
  expect(err).toContain(`there is no option "${word}"`);
});
