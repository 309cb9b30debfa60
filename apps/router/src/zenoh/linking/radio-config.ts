// Zenoh's settings for a slow or lossy link: stops and commands go first, images last, and a cut link returns soon.
import { existsSync, readdirSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { PROBE_KEYS } from "@bogie/network/radio/probe-keys";

/** The key expression of a ROS topic or service of this name, in any domain and namespace and of any type. */
const withName = (name: string): string => `**/${name}/*/*`;
/** The key expression of every topic of this message type. */
const ofType = (name: string): string => `**/${name.replace("/", "::msg::dds_::")}_/*`;

const STOPS = ["emergency_stop"].map(withName);
const COMMANDS = [
  "gamepad_input_drive",
  "cmd_vel",
  "drive_speed_input",
  "drive_steering_input",
  "acknowledge_faults",
  "remote_joystick",
  "reset_emergency_stop",
].map(withName);
const IMAGES = [
  "sensor_msgs/Image",
  "sensor_msgs/CompressedImage",
  "sensor_msgs/PointCloud2",
  "ffmpeg_image_transport_msgs/FFMPEGPacket",
  "foxglove_msgs/CompressedVideo",
  "theora_image_transport/Packet",
].map(ofType);
/** The past messages of transient local topics. Bogie's channels do not match, and need not: their records are small. */
const HISTORY = ["**/RIHS01_$*/@adv/**"];
/** Each of these messages is replaced by the next within 50 ms, so a lost one is not worth sending again. */
const BEST_EFFORT = [withName("gamepad_input_drive"), "bogie/**/drive_ping", "bogie/**/drive_pong"];
/** A message of 256 KiB or more counts as bulk data, whatever its type. This is Zenoh's syntax for a range. */
const LARGE_PAYLOAD = "262144..";

/** At most `hertz` messages a second of one topic cross each link. */
export interface RateLimit {
  /** Fully qualified. */
  readonly topic: string;
  readonly hertz: number;
}

/** Every network interface but loopback. On Linux that includes those that are down, as a radio may start late. */
function externalInterfaces(): string[] {
  const present = Object.entries(networkInterfaces());
  const loopback = present.filter(([, addresses]) => addresses?.some(({ internal }) => internal));
  const names = existsSync("/sys/class/net") ? readdirSync("/sys/class/net") : [];
  const all = new Set([...names, ...present.map(([name]) => name)]);
  for (const [name] of loopback) all.delete(name);
  return [...all];
}

/** Zenoh's filters for the links to other machines. Plain TCP on loopback is left out, as that is a local stock node. */
function externalLinkFilters(): object[] {
  const interfaces = externalInterfaces();
  const plain = interfaces.length > 0 ? [{ link_protocols: ["tcp", "udp", "ws"], interfaces }] : [];
  return [{ link_protocols: ["tls", "quic"] }, ...plain].map((links) => ({ ...links, flows: ["egress"] }));
}

// A keep-all publisher blocks while the link is full, and its local subscribers would wait with it. Instead, one
// large message at a time waits on one of Zenoh's threads, and any other message that finds no room is dropped.
const CONGESTION_RULES = [
  { payload_size: LARGE_PAYLOAD, overwrite: { congestion_control: "block_first" } },
  { overwrite: { congestion_control: "drop" } },
].map((rule) => ({ ...rule, messages: ["put"], qos: { congestion_control: "block" } }));

// These apply only to `data`, the priority of every stock publisher. A publisher that chose another keeps it.
const PRIORITY_RULES = [
  { key_exprs: STOPS, overwrite: { priority: "real_time", express: true } },
  { key_exprs: [...COMMANDS, PROBE_KEYS], overwrite: { priority: "interactive_high", express: true } },
  { key_exprs: IMAGES, overwrite: { priority: "background" } },
  // Replies have the priority of their query.
  { key_exprs: HISTORY, overwrite: { priority: "data_low" } },
  { payload_size: LARGE_PAYLOAD, overwrite: { priority: "background" } },
].map((rule) => ({ ...rule, messages: ["put", "query"], qos: { priority: "data" } }));

/** The order matters: a later rule sees the message as an earlier one left it. */
const QOS_OVERWRITES = [...CONGESTION_RULES, ...PRIORITY_RULES];

/**
 * A reply cannot be dropped, so the thread that routes it waits up to 5 s for a full link, and one more waits to
 * close that link. With the default number of threads, none would be left for drive commands meanwhile.
 */
export const SPARE_THREADS: Readonly<Record<string, string>> = {
  TOKIO_WORKER_THREADS: "8",
  ZENOH_RUNTIME: "(rx: (worker_threads: 8), tx: (worker_threads: 4))",
};

/** The values of deploy/router.json5 that a router with links overrides. */
export function radioConfig(limits: readonly RateLimit[]): Record<string, unknown> {
  const links = externalLinkFilters();
  const rules = limits.map(({ topic, hertz }) => ({ key_expr: `*${topic}/*/*`, freq: hertz }));
  return {
    // TCP and QUIC back off while a link is cut. A short lease and a new connection bring it back sooner.
    "transport/link/tx/lease": 3000,
    "transport/link/tx/keep_alive": 10,
    "transport/unicast/open_timeout": 3000,
    "connect/retry": { period_init_ms: 250, period_max_ms: 250, period_increase_factor: 1 },
    // In microseconds. With Zenoh's 1 ms and 50 ms, a busy computer drops large messages though the link has room.
    "transport/link/tx/queue/congestion_control/drop": {
      wait_before_drop: 10_000,
      max_wait_before_drop_fragments: 250_000,
    },
    "qos/network": links.flatMap((link) => QOS_OVERWRITES.map((rule) => ({ ...link, ...rule }))),
    "qos/publication": [{ key_exprs: BEST_EFFORT, config: { reliability: "best_effort" } }],
    downsampling: rules.length > 0 ? links.map((link) => ({ ...link, messages: ["put"], rules })) : [],
  };
}
