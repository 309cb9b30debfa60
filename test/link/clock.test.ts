import { execFileSync } from "node:child_process";
import { QoS } from "@bogie/core";
import { String as Text } from "@bogie/msgs/std_msgs";
import { createOperator } from "@bogie/operator";
import { expect, test } from "vitest";
import { listen } from "../interop/texts.ts";
import { describeWith, freePort, joinGraph, waitFor } from "../support/index.ts";
import { makeTeam, startLinkedRouter, startSimulatedRover, THIS_MACHINE } from "../support/linked.ts";

/** An environment that shifts a process's wall clock by `years`, such as "-50". Its steady clock is not affected. */
function clockShiftedBy(years: string) {
  const LD_PRELOAD = execFileSync("faketime", ["-m", "-f", "+0", "printenv", "LD_PRELOAD"], {
    encoding: "utf8",
  }).trim();
  return {
    LD_PRELOAD,
    FAKETIME: `${years}y`,
    FAKETIME_DONT_FAKE_MONOTONIC: "1",
    FAKETIME_FORCE_MONOTONIC_FIX: "0",
  };
}

async function startPair(years: string) {
  const team = await makeTeam();
  const address = `127.0.0.1:${await freePort()}`;
  const roverKeys = await team.add("rover");
  const baseKeys = await team.add("operator");
  const [rover, base] = await Promise.all([
    startLinkedRouter(["--keys", roverKeys, "--listen", address], THIS_MACHINE, clockShiftedBy(years)),
    startLinkedRouter(["--keys", baseKeys, "--connect", address]),
  ]);
  const doctor = async () => {
    const run = base.bogie(["doctor"]);
    expect(await run.exitCode()).toBe(1);
    return run.output;
  };
  return { rover, base, doctor };
}

describeWith("namespaces", "a rover whose clock is years wrong", () => {
  test("fifty years behind, it links and drives, and bogie doctor names the clock", async () => {
    const { rover, base, doctor } = await startPair("-50");
    const { wheels } = await startSimulatedRover(rover);
    const node = (await joinGraph(base)).createNode("pad");
    const operator = createOperator(node);
    node.createWallTimer(50, () => operator.send(operator.status.armed ? { x_button: 1 } : {}));
    await waitFor(async () => (await wheels()).every((rpm) => rpm > 0), { timeoutMs: 60_000 });

    node.createPublisher(Text, "mission", QoS.latched).publish({ data: "from the future" });
    await listen((await joinGraph(rover)).createNode("on_rover"), "mission", QoS.latched).heardUpTo(
      "from the future",
    );
    expect(await doctor()).toMatch(/PROBLEM clock: +the clock of rover rover is 50.0 years behind/);
    expect(rover.process.output).toContain("Another machine's clock is ahead");
    expect(rover.process.output).not.toContain("Error treating timestamp");
  });

  test("past the certificates' last day, it refuses them, and bogie doctor names the clock", async () => {
    const { doctor } = await startPair("+20");
    expect(await doctor()).toMatch(/PROBLEM link: .*One of the two clocks is far out/);
  });
});
