// What every CAN driver must do. It uses no test framework, so that it also runs inside the qemu guest.
import assert from "node:assert/strict";
import { type CanLink, type LinkStatus, openCanLink } from "@bogie/devices";
import { waitFor } from "../support/wait.ts";

/** The other end of a CAN link, initially unplugged. Frames are in `candump`'s notation: `020#70fe`. */
export interface FarEnd {
  readonly address: string;
  /** What has been on the bus since the last `plug`, with `open` for each set-up of an slcan adapter. */
  readonly heard: string[];
  plug(): Promise<void>;
  unplug(): Promise<void>;
  send(frame: string): void;
  /** Sends things that are not classic data frames with an 11-bit identifier. Returns how many. */
  sendJunk(): number;
  /** Stops taking frames, until `resume`. */
  stall(): Promise<void>;
  resume(): Promise<void>;
  /** How many frames from before a stall may still arrive after it, from buffers that no program can empty. */
  readonly maxHeldFrames: number;
  /** What `heard` holds once the link has connected. */
  readonly setUp: string[];
}

export const until = <T>(condition: () => T) => waitFor(condition, { timeoutMs: 25_000, intervalMs: 5 });

export const textOf = ({ id, data }) =>
  `${id.toString(16).padStart(3, "0")}#${Buffer.from(data).toString("hex")}`;

export function frameOf(text: string) {
  const [id, data] = text.split("#");
  return { id: Number.parseInt(id, 16), data: Buffer.from(data, "hex") };
}

interface Rig {
  far: FarEnd;
  link: CanLink;
  received: string[];
  statuses: LinkStatus[];
}

async function plugIn({ far, link }: Rig) {
  await far.plug();
  await until(() => link.status.connected && far.heard.length >= far.setUp.length);
}

const FRAMES = ["000#", "020#70fe900170fe70fe", "7ff#0d0a07", "340#00000000", "340#00000000"];

export const CAN_CASES: Record<string, (rig: Rig) => Promise<void>> = {
  async "carries frames both ways in order, and does not receive its own"(rig) {
    const { far, link, received } = rig;
    await plugIn(rig);
    for (const frame of FRAMES) {
      const before = far.heard.length;
      assert.ok(link.send(frameOf(frame)));
      await until(() => far.heard.length > before);
    }
    assert.deepEqual(far.heard, [...far.setUp, ...FRAMES]);
    const replies = ["740#0000803f00000000", ...FRAMES];
    for (const frame of replies) far.send(frame);
    await until(() => received.length >= replies.length);
    assert.deepEqual(received, replies);
  },

  async "counts and skips unsupported frames, and refuses to send them"(rig) {
    const { far, link, received } = rig;
    await plugIn(rig);
    const junk = far.sendJunk();
    far.send("701#01");
    await until(() => received.length > 0);
    assert.deepEqual([received, link.badLines], [["701#01"], junk]);
    assert.throws(() => link.send(frameOf("800#")), /11 bits/);
    assert.throws(() => link.send(frameOf("001#000000000000000000")), /8 bytes/);
  },

  async "survives being absent, unplugged and replugged, and drops frames sent meanwhile"(rig) {
    const { far, link, received, statuses } = rig;
    await until(() => statuses.length > 0);
    for (const round of [1, 2]) {
      assert.match(link.status.reason, /\w+ \w+/);
      assert.deepEqual([link.send(frameOf("111#")), link.droppedFrames], [false, round]);
      await plugIn(rig);
      link.send(frameOf("222#"));
      far.send("333#");
      await until(() => far.heard.includes("222#") && received.length === round);
      assert.deepEqual(far.heard, [...far.setUp, "222#"]);
      await far.unplug();
      await until(() => !statuses.at(-1).connected);
    }
  },

  async "reports a full transmit queue, and never sends what it refused"(rig) {
    const { far, link, statuses } = rig;
    await plugIn(rig);
    await far.stall();
    while (link.send(frameOf("111#1111111111111111")));
    assert.equal(link.send(frameOf("222#")), false);
    await until(() => statuses.some(({ reason }) => reason?.includes("transmit queue is full")));
    await far.resume();
    await until(() => link.send(frameOf("333#")));
    await until(() => far.heard.includes("333#"));
    assert.ok(!far.heard.includes("222#"));
    const held = far.heard.filter((frame) => frame.startsWith("111#1111111111111111")).length;
    assert.ok(held <= far.maxHeldFrames, `${held} old frames arrived`);
  },

  async "sends a last frame before it closes"(rig) {
    const { far, link } = rig;
    await plugIn(rig);
    link.send(frameOf("020#0000000000000000"));
    await link.close();
    await until(() => far.heard.includes("020#0000000000000000"));
    assert.equal(link.send(frameOf("111#")), false);
  },
};

export async function runCanCase(name: string, far: FarEnd): Promise<void> {
  const received = [];
  const statuses = [];
  const link = openCanLink(far.address, {
    onFrame: (frame) => received.push(textOf(frame)),
    onStatus: (status) => statuses.push(status),
  });
  try {
    await CAN_CASES[name]({ far, link, received, statuses });
  } catch (error) {
    error.message += `\nStatuses: ${JSON.stringify(statuses)}\nLast heard: ${far.heard.slice(-8)}`;
    throw error;
  } finally {
    await link.close();
    await far.unplug();
  }
}
