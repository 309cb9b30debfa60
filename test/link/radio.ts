// rover ── veth ── tbf ── tap ══ wirefilter (delay) ══ tap ── tbf ── veth ── base
// The rover, the radio and the base are each an isolated network namespace. nftables drops packets as they arrive.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import { cleanUpLater, temporaryFolder } from "../support/cleanup.ts";
import { type Machine, THIS_MACHINE } from "../support/linked.ts";
import { startProcess } from "../support/process.ts";
import { waitFor } from "../support/wait.ts";

export interface Conditions {
  /** Of the IP packets in each direction. */
  readonly lossPercent: number;
  /** In each direction. */
  readonly megabits: number;
}

/** How much the radio queues before it drops. */
const QUEUE = "100ms";

/**
 * A script that forwards connections from a Unix socket, which every namespace can reach, to a loopback port in its
 * own namespace. The first five bytes of each connection give the port.
 */
const FORWARDER = `
const net = require("node:net");
net.createServer((outside) => outside.once("readable", () => {
  const inside = net.connect(Number(String(outside.read(5))), "127.0.0.1").setNoDelay();
  for (const [from, to] of [[outside, inside], [inside, outside]])
    from.on("error", () => {}).on("close", () => to.destroy()).pipe(to);
})).listen(process.argv[1], () => console.log("open"));`;

/** Creates a network namespace. It ends with the process that holds it, so a killed test run leaves nothing behind. */
async function openNamespace() {
  const socket = join(temporaryFolder(), "door");
  const holder = startProcess("unshare", ["--net", process.execPath, "-e", FORWARDER, socket]);
  await holder.waitForLine("open");
  const enter = [`--net=/proc/${holder.pid}/ns/net`];
  const shell = (script: string) =>
    execFileSync("nsenter", [...enter, "sh", "-ec", script], { encoding: "utf8" });
  shell("ip link set lo up");
  const machine: Machine = {
    start: (command, args, options) => THIS_MACHINE.start("nsenter", [...enter, command, ...args], options),
    async reach(port) {
      const server = createServer({ noDelay: true }, (ours) => {
        const theirs = connect(socket);
        theirs.write(String(port).padStart(5));
        for (const [from, to] of [
          [ours, theirs],
          [theirs, ours],
        ]) {
          from
            .on("error", () => {})
            .on("close", () => to.destroy())
            .pipe(to);
        }
      });
      await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
      cleanUpLater(() => void server.close());
      return server.address().port;
    },
  };
  return { ...machine, pid: holder.pid, shell };
}

/** Two machines and the radio between them. */
export async function startRadio(roundTripMs: number, conditions: Conditions) {
  const [air, ...ends] = await Promise.all([openNamespace(), openNamespace(), openNamespace()]);
  const [rover, base] = ends.map((end, index) => ({ ...end, address: `192.0.2.${index + 1}` }));
  for (const [index, end] of [rover, base].entries()) {
    air.shell(`
      ip link add wire${index} type veth peer name radio address 02:00:00:00:00:0${index + 1} netns ${end.pid}
      ip tuntap add tap${index} mode tap
      ip link add bridge${index} type bridge
      for port in wire${index} tap${index}; do ip link set $port master bridge${index} up; done
      ip link set bridge${index} up`);
    end.shell(`
      ip address add ${end.address}/24 dev radio
      ip link set radio up
      ip neighbour add 192.0.2.${2 - index} lladdr 02:00:00:00:00:0${2 - index} dev radio
      # Most distributions' default, whatever this machine's is.
      ip route replace 192.0.2.0/24 dev radio congctl cubic
      nft add table ip radio
      nft add chain ip radio arriving '{ type filter hook prerouting priority 0; }'`);
  }
  const hub = join(temporaryFolder(), "hub");
  // Both programs exit when their stdin closes, so keep it open.
  air.start("vde_switch", ["--hub", "--tap", "tap0", "--sock", hub], { stdin: "pipe" });
  await waitFor(() => existsSync(join(hub, "ctl")));
  air.start("wirefilter", ["-v", `${hub}:tap://tap1`, "-d", String(roundTripMs / 2)], { stdin: "pipe" });
  await waitFor(() => air.shell("ip link show tap1").includes("LOWER_UP"));

  let current = conditions;
  const drop = (percent: number) => {
    const rule = percent >= 100 ? "drop" : `numgen random mod 1000 < ${Math.round(percent * 10)} drop`;
    for (const end of [rover, base]) {
      end.shell(`nft 'flush chain ip radio arriving; add rule ip radio arriving iifname radio ${rule}'`);
    }
  };
  const radio = {
    rover,
    base,
    set(next: Conditions) {
      current = next;
      const tbf = `tbf rate ${next.megabits}mbit burst ${Math.max(4, next.megabits)}kb latency ${QUEUE}`;
      air.shell(`for tap in tap0 tap1; do tc qdisc replace dev $tap root ${tbf}; done`);
      drop(next.lossPercent);
    },
    /** Nothing gets through, and neither end is told. */
    cut: () => drop(100),
    restore: () => drop(current.lossPercent),
    /** The bytes that the rover has sent so far: the ninth counter of its interface in /proc. */
    bytesFromRover: () =>
      Number(/radio:(?:\s*\d+){8}\s+(\d+)/.exec(readFileSync(`/proc/${rover.pid}/net/dev`, "utf8"))[1]),
  };
  radio.set(conditions);
  return radio;
}
