// The bags, black box recordings and message modules that a release wrote still work, and its latch holds.
import { describe, expect, test } from "vitest";
import { REPOSITORY, startRouter, waitFor } from "../support/index.ts";
import { outputOf, startBogieOf } from "./checkout.ts";
import { RELEASES, readRecord } from "./releases.ts";
import { readBag } from "./stored/bags.ts";
import { readRecording } from "./stored/black-box.ts";
import { copyOf, statePath } from "./stored/files.ts";
import { useStoredModule } from "./stored/interfaces.ts";
import { commandSpeeds, startFirmware } from "./stored/state.ts";

describe.each(RELEASES)("what $name stored", (release) => {
  test.each(Object.entries(readRecord(release, "bags.yaml")))(
    "the bag %s reads the same",
    async (name, read) => {
      expect(await readBag(REPOSITORY, copyOf(release, `bags/${name}`))).toMatchObject(read);
    },
  );

  test.each(Object.entries(readRecord(release, "black-box.yaml")))(
    "the black box recording %s reads the same, and replays bit for bit",
    async (name, read) => {
      const reading = await readRecording(REPOSITORY, copyOf(release, `black-box/${name}`));
      expect(reading.replay.same).toBe(true);
      expect(reading).toMatchObject(read);
    },
  );

  test("a generated message module encodes and decodes the same", async () => {
    expect(await useStoredModule(REPOSITORY, release)).toEqual(readRecord(release, "interfaces.yaml"));
  });

  test("a latched emergency stop holds until it is released", async () => {
    copyOf(release, "latched/emergency_stop.json", statePath("emergency_stop.json"));
    const router = await startRouter();
    const env = { BOGIE_ROUTER: router.url };
    const { status } = await startFirmware(REPOSITORY, env);
    await commandSpeeds(router);
    // An unreadable file would latch too, but with a problem.
    expect(status()).toMatchObject({ emergencyStop: true, stop: "emergency stop", latchProblem: null });

    await outputOf(startBogieOf(REPOSITORY, ["stop", "--reset"], env));
    await waitFor(() => status().stop === null);
  });

  test("a released emergency stop is not latched", async () => {
    copyOf(release, "released/emergency_stop.json", statePath("emergency_stop.json"));
    const { status } = await startFirmware(REPOSITORY, { BOGIE_ROUTER: (await startRouter()).url });
    expect(status()).toMatchObject({ emergencyStop: false, latchProblem: null });
  });
});
