import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { AT_REST } from "@bogie/gamepad";
import { watchPad } from "../../../packages/node-parts/src/gamepad/pad-source.ts";
import { until } from "../can-suite.ts";
import type { Peer } from "./peer.ts";

// The codes and ranges that the kernel's xpad and hid-playstation drivers declare.
const HAT = [16, 17].map((code) => [code, -1, 1]);
const XBOX_KEYS = [0x130, 0x131, 0x133, 0x134, 0x136, 0x137, 0x13a, 0x13b, 0x13c, 0x13d, 0x13e];
const XBOX_AXES = [...[0, 1, 3, 4].map((code) => [code, -32768, 32767]), [2, 0, 255], [5, 0, 255], ...HAT];
const XBOX = [0x045e, 0x028e, XBOX_KEYS, XBOX_AXES];
const BYTE_AXES = [0, 1, 2, 3, 4, 5].map((code) => [code, 0, 255]);
const PS4 = [0x054c, 0x09cc, [...XBOX_KEYS, 0x138, 0x139], [...BYTE_AXES, ...HAT]];
const PS4_SENSORS = [0x054c, 0x09cc, [], BYTE_AXES];
const key = (code, value) => [1, code, value];
const axis = (code, value) => [3, code, value];
const FULL_AHEAD = [key(0x130, 1), axis(1, -32768)];

/** Watches for a pad while `use` runs. `use` gets what was seen, and a function that waits for a status text. */
async function watching(use, choice = {}) {
  const seen = { states: [], status: "" };
  const stop = watchPad(
    { detectSilence: true, ...choice },
    {
      onState: (state) => seen.states.push(state),
      onStatus(status, detail) {
        seen.status = `${status}: ${detail}`;
      },
    },
  );
  try {
    await use(seen, (text) => until(() => seen.status.includes(text)));
  } catch (error) {
    error.message += `\nStatus: ${seen.status}\nLast state: ${JSON.stringify(seen.states.at(-1))}`;
    throw error;
  } finally {
    stop();
  }
}

export const GAMEPAD_CASES: Record<string, (peer: Peer, bogie: string) => Promise<void>> = {
  "an Xbox pad is plugged in with the throttle held, tapped, flooded, unplugged and replugged": (peer) =>
    watching(async ({ states }, says) => {
      await says("none is plugged in");
      for (const _ of [1, 2]) {
        states.length = 0;
        await peer.call("plug", "pad", ...XBOX);
        await says("waiting");
        assert.deepEqual(states, []);
        await peer.call("report", "pad", FULL_AHEAD);
        await until(() => states.length >= 3);
        assert.deepEqual(states[0], { ...AT_REST, x_button: 1, l_stick_y: 1 });

        await peer.call("report", "pad", [key(0x13a, 1)], [key(0x13a, 0)], [axis(17, -1)]);
        await until(() => states.some((state) => state.select_button) && states.at(-1).d_pad_y === 1);
        // The kernel queues 64 events, so the release of X is among those that it drops.
        const flood = Array.from({ length: 200 }, (_, index) => [axis(3, 100 * index + 100)]);
        await peer.call("report", "pad", [key(0x130, 0)], ...flood, [axis(5, 255)]);
        await until(() => states.at(-1).r2_button === 1);
        assert.equal(states.at(-1).x_button, 0);
        await peer.call("unplug", "pad");
        await says("absent");
      }
    }),

  "a PlayStation pad that is present but silent is lost": (peer) =>
    watching(async ({ states }, says) => {
      await peer.call("plug", "pad", ...PS4);
      await says("has no motion sensors");
      await peer.call("plug", "sensors", ...PS4_SENSORS);
      await says("waiting");
      await peer.call("report", "pad", [key(0x133, 1), ...[0, 1, 3, 4].map((code) => axis(code, 127))]);
      await says("silent");
      assert.deepEqual(states, [{ ...AT_REST, triangle_button: 1 }]);
      await peer.call("report", "sensors", [[4, 5, 1000]]);
      await until(() => states.length > 1);
      await says("silent");
      assert.equal(states.length, 2);
      for (const name of ["sensors", "pad"]) await peer.call("unplug", name);
    }),

  async "an unknown pad is refused, two pads need a choice, and a second never takes over"(peer) {
    await peer.call("plug", "clone", 0x1234, ...XBOX.slice(1));
    await watching((_, says) => says("clone (usb:1234:028e at /dev/input/js0) is not used"));
    await peer.call("plug", "pad", ...XBOX);
    await watching((_, says) => says("set `device` to one of clone"), { layout: "xbox" });
    await watching((_, says) => says("waiting: clone"), {
      layout: "xbox",
      device: { kind: "path", path: "/dev/input/js0" },
    });
    await peer.call("unplug", "clone");
    await watching(async (_, says) => {
      await says("waiting: pad");
      await peer.call("plug", "arm", ...XBOX);
      await peer.call("unplug", "pad");
      await says("does not take over");
    });
    await peer.call("unplug", "arm");
  },

  async "bogie run gamepad gamepad_node reads a pad, and exits on a signal while it is open"(peer, bogie) {
    await peer.call("plug", "pad", ...XBOX);
    const node = spawn(process.execPath, [bogie, "run", "gamepad", "gamepad_node"]);
    const exited = once(node, "exit");
    await new Promise((resolve) => {
      node.on("exit", resolve);
      for (const stream of [node.stdout, node.stderr]) {
        stream
          .on("data", (bytes) => String(bytes).includes("Move a stick") && resolve())
          .pipe(process.stdout);
      }
    });
    await peer.call("report", "pad", FULL_AHEAD);
    // The host writes to stdin when it has received the messages.
    await Promise.race([once(process.stdin, "data"), exited]);
    node.kill("SIGTERM");
    assert.deepEqual(await exited, [0, null]);
  },
};
