// These always run in a qemu guest, even if the host has the modules: a virtual pad on the host could drive a real rover.
import { execFileSync } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { AT_REST } from "@bogie/gamepad";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Joy } from "@bogie/msgs/sensor_msgs";
import { beforeAll, expect, test } from "vitest";
import { GUEST } from "../../scripts/guest.js";
import {
  BOGIE_BIN,
  bundle,
  describeWith,
  joinGraph,
  REPOSITORY,
  startProcess,
  startRouter,
  type TestProcess,
  waitFor,
} from "../support/index.ts";
import { GAMEPAD_CASES } from "./guest/gamepad.ts";
import { LINK_CASES } from "./guest/links.ts";

const PATIENCE_MS = 240_000;
/** The host's loopback, as qemu's user network shows it to the guest. */
const HOST = "10.0.2.2";
const quote = (word) => `'${word.replaceAll("'", "'\\''")}'`;

async function boot(routerUrl: string): Promise<TestProcess> {
  const main = await bundle(new URL("guest/main.ts", import.meta.url));
  const script = join(dirname(main), "run.sh");
  symlinkSync(join(REPOSITORY, "node_modules"), join(dirname(main), "node_modules"));
  const python = execFileSync("python3", ["-c", "import sys; print(sys.executable)"], {
    encoding: "utf8",
  }).trim();
  const command = [process.execPath, main, python, join(REPOSITORY, "test/peers/kernel_peer.py"), BOGIE_BIN];
  const environment = `PATH=/usr/sbin:/usr/bin:/sbin:/bin BOGIE_ROUTER=ws://${HOST}:${new URL(routerUrl).port}`;
  writeFileSync(script, `${environment} ${command.map(quote).join(" ")}\n`);
  const options = {
    accel: "tcg",
    cpu: "Nehalem",
    m: "768",
    display: "none",
    serial: "stdio",
    kernel: join(GUEST, "kernel"),
    initrd: join(GUEST, "initramfs"),
    append: `console=ttyS0 quiet panic=-1 mitigations=off cryptomgr.notests no_timer_check script=${script}`,
    virtfs: "local,path=/,mount_tag=host,security_model=none,readonly=on,multidevs=remap",
    nic: "user,ipv6=off,model=virtio-net-pci",
    chardev: "null,id=nowhere",
    device: "usb-serial,chardev=nowhere,always-plugged=on,serial=BOGIE1,port=1",
  };
  const args = Object.entries(options).flatMap(([name, value]) => [`-${name}`, value]);
  return startProcess("qemu-system-x86_64", ["-nodefaults", "-no-reboot", "-usb", ...args], {
    stdin: "pipe",
  });
}

describeWith("guest", "on a real kernel, with vcan, USB and uinput", () => {
  let guest: TestProcess;
  const pads = [];
  const joys = [];

  beforeAll(async () => {
    const router = await startRouter();
    const node = (await joinGraph(router)).createNode("listener");
    node.createSubscription(GamePadInput, "gamepad_input_drive", (pad) => pads.push(pad));
    node.createSubscription(Joy, "joy", (joy) => {
      joys.push(joy);
      if (joys.length === 5) guest.stdin.write("seen\n");
    });
    guest = await boot(router.url);
  }, PATIENCE_MS);

  for (const name of Object.keys({ ...LINK_CASES, ...GAMEPAD_CASES })) {
    test(name, { timeout: PATIENCE_MS + 1000 }, async () => {
      const prefix = `RESULT ${JSON.stringify(name)} `;
      const line = await guest.waitForLine(prefix, PATIENCE_MS);
      expect(JSON.parse(line.split(prefix)[1])).toBe("passed");
    });
  }

  test("the guest's gamepad_node published the held throttle and never neutral, and left `joy` at rest", async () => {
    await waitFor(() => joys.at(-1)?.buttons[0] === 0);
    expect([...joys[0].axes, joys[0].buttons[0]]).toEqual([0, 1, 1, 0, 0, 1, 0, 0, 1]);
    expect([...joys.at(-1).axes]).toEqual([0, 0, 1, 0, 0, 1, 0, 0]);
    expect(pads.length).toBeGreaterThan(1);
    for (const pad of pads) expect(pad).toEqual({ ...AT_REST, x_button: 1, l_stick_y: 1 });
  });
});
