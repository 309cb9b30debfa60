import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, existsSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { openByteLink, openCanLink } from "@bogie/devices";
import { CAN_CASES, type FarEnd, frameOf, runCanCase, until } from "../can-suite.ts";
import type { Peer } from "./peer.ts";

function run(line: string): void {
  const [command, ...args] = line.split(" ");
  execFileSync(command, args);
}

function virtualBus(peer: Peer): FarEnd {
  const send = (id, digits = "") => void peer.call("send", "vcan0", id, digits);
  return {
    address: "socketcan:vcan0",
    heard: peer.frames,
    setUp: [],
    maxHeldFrames: 8,
    async plug() {
      peer.frames.length = 0;
      run("ip link add vcan0 up type vcan");
    },
    async unplug() {
      if (existsSync("/sys/class/net/vcan0")) run("ip link delete vcan0");
    },
    send: (frame) => send(frameOf(frame).id, frame.slice(4)),
    // An extended frame, a remote frame, and a controller's error frame.
    sendJunk: () => [0x8000_0020, 0x4000_0020, 0x2000_0004].map((id) => send(id)).length,
    stall: async () => run("tc qdisc add dev vcan0 root plug limit 100000"),
    resume: async () => run("tc qdisc change dev vcan0 root plug release_indefinite"),
  };
}

/** Runs `use` with the link and a function that waits for a status text, then closes the link. */
async function withLink(link, use) {
  try {
    await use(link, (text) => until(() => link.status.reason?.includes(text)));
  } catch (error) {
    error.message += `\nStatus: ${JSON.stringify(link.status)}`;
    throw error;
  } finally {
    await link.close();
  }
}

export const LINK_CASES: Record<string, (peer: Peer) => Promise<void>> = {
  ...Object.fromEntries(
    Object.keys(CAN_CASES).map((name) => [`SocketCAN ${name}`, (peer) => runCanCase(name, virtualBus(peer))]),
  ),

  async "SocketCAN reports an interface that is down, bus-off or of another kind"(peer) {
    await withLink(openCanLink("socketcan:lo", { onFrame() {} }), (_, says) => says("not a CAN interface"));
    const reasons = [];
    const onStatus = ({ reason }) => reasons.push(reason);
    run("ip link add vcan1 up type vcan");
    await withLink(openCanLink("socketcan:vcan1", { onFrame() {}, onStatus }), async (link, says) => {
      await until(() => link.status.connected);
      run("ip link set vcan1 down");
      await says("sudo ip link set vcan1 up");
      run("ip link set vcan1 up");
      await until(() => link.send(frameOf("555#")));
      await until(() => peer.frames.includes("555#"));
      await peer.call("send", "vcan1", 0x2000_0040, "");
      await until(() => reasons.some((reason) => reason?.includes("bus-off")));
    });
  },

  async "slcan over TCP drops frames written while the network is down, and does not send them when it returns"() {
    let heard = "";
    const server = createServer((socket) =>
      socket
        .on("error", () => {})
        .on("data", (bytes) => {
          heard += bytes;
        }),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    await withLink(
      openCanLink(`tcp://127.0.0.1:${server.address().port}`, { onFrame() {} }),
      async (link) => {
        await until(() => heard.endsWith("O\r"));
        run("tc qdisc add dev lo root netem loss 100%");
        await until(() => !link.send(frameOf("111#")));
        assert.match(link.status.reason, /stopped delivering/);
        run("tc qdisc delete dev lo root");
        await until(() => link.send(frameOf("222#")));
        await until(() => heard.includes("t222"));
        assert.doesNotMatch(heard, /t111/);
      },
    );
    server.close();
  },

  async "a USB serial adapter is found by its identity, lost and found again; a permission error names its group"() {
    await withLink(openByteLink("usb:0403:6001:BOGIE1", { onData() {} }), async (link, says) => {
      await until(() => link.status.connected);
      writeFileSync("/sys/bus/usb/devices/1-1/authorized", "0");
      await says("usb:0403:6001:BOGIE1 is not plugged in");
      writeFileSync("/sys/bus/usb/devices/1-1/authorized", "1");
      await until(() => link.status.connected);
      assert.ok(link.write(Uint8Array.of(1)));
    });
    const path = ["/dev/ttyUSB0", "/dev/ttyUSB1"].find(existsSync);
    // Set the owner and mode that udev would. Group 20 is dialout on Debian.
    chownSync(path, 0, 20);
    chmodSync(path, 0o660);
    process.seteuid("nobody");
    const refused = openByteLink("usb:0403:6001", { onData() {} });
    await withLink(refused, (_, says) => says("sudo usermod -aG dialout $USER")).finally(() =>
      process.seteuid(0),
    );
  },
};
