import { join } from "node:path";
import { expect, test } from "vitest";
import { startBogie, startRouter, temporaryFolder } from "../support/index.ts";

test.runIf(process.platform === "linux")(
  "gamepad_node refuses bad parameters, and waits for an absent pad",
  async () => {
    const { url } = await startRouter();
    const run = (parameter) =>
      startBogie(["run", "gamepad", "gamepad_node", "--ros-args", "-p", parameter], { BOGIE_ROUTER: url });
    for (const [parameter, message] of [
      ["layout:=ps4", "layout must be one of playstation, xbox, logitech"],
      ["device:=js0", "device must be a path"],
      ["layuot:=xbox", "layuot"],
    ]) {
      const refused = run(parameter);
      expect([await refused.exitCode(), refused.stderr]).toEqual([2, expect.stringContaining(message)]);
    }
    const waiting = run(`device:=${join(temporaryFolder(), "js0")}`);
    await waiting.waitForLine("No gamepad");
    await waiting.stop();
    expect(await waiting.exitCode()).toBe(0);
  },
);
