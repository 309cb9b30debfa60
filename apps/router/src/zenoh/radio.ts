import { existsSync, readdirSync } from "node:fs";
import { networkInterfaces } from "node:os";
import { PROBE_KEYS } from "@bogie/network/radio/probe-keys";

/** A ROS topic or service of this name, in any domain and namespace and of any type. */
const named = (name: string): string => `**/${name}/*/*`;
const ofType = (name: string): string => `**/${name.replace("/", "::msg::dds_::")}_/*`;

const STOPS = ["emergency_stop"].map(named);
const COMMANDS = [
  "gamepad_input_drive",
  "cmd_vel",
  "drive_speed_input",
  "drive_steering_input",
  "acknowledge_faults",
  "remote_joystick",
  "reset_emergency_stop",
].map(named);
const IMAGES = [
  "sensor_msgs/Image",
  "sensor_msgs/CompressedImage",
  "sensor_msgs/PointCloud2",
  "ffmpeg_image_transport_msgs/FFMPEGPacket",
  "foxglove_msgs/CompressedVideo",
  "theora_image_transport/Packet",
].map(ofType);
/** Of topics, and not of Bogie's channels, whose keys end in their names and whose records are small. */
const HISTORY = ["**/RIHS01_$*/@adv/**"];
/** Each is replaced by the next within 50 ms, so where the link has datagrams it is not worth sending again. */
const FLEETING = [named("gamepad_input_drive"), "bogie/**/drive_ping", "bogie/**/drive_pong"];
/** A message of this many bytes is bulk, whatever its type. */
const LARGE = "262144..";

/** At most `hertz` messages a second of one topic cross each link. */
export interface RateLimit {
  /** Fully qualified. */
  readonly topic: string;
  readonly hertz: number;
}

/** Those that are down as well, where the system lists them: a radio may come up after the router. */
function outwardInterfaces(): string[] {
  const present = Object.entries(networkInterfaces());
  const inward = present.filter(([, addresses]) => addresses?.some(({ internal }) => internal));
  const names = existsSync("/sys/class/net") ? readdirSync("/sys/class/net") : [];
  const all = new Set([...names, ...present.map(([name]) => name)]);
  for (const [name] of inward) all.delete(name);
  return [...all];
}

/** Zenoh's filters for the links to other machines. Plain TCP on loopback is a stock node of this one. */
function radioLinks(): object[] {
  const interfaces = outwardInterfaces();
  const plain = interfaces.length > 0 ? [{ link_protocols: ["tcp", "udp", "ws"], interfaces }] : [];
  return [{ link_protocols: ["tls", "quic"] }, ...plain].map((links) => ({ ...links, flows: ["egress"] }));
}

/** In order: a later rule sees what an earlier one made of the message. */
const OVERWRITES = [
  // Keep-all publishers would wait for the radio, and their local subscribers with them. One large message at a time
  // waits on a thread of Zenoh's own instead, and whatever else finds no room is dropped.
  ...[
    { payload_size: LARGE, overwrite: { congestion_control: "block_first" } },
    { overwrite: { congestion_control: "drop" } },
  ].map((rule) => ({ ...rule, messages: ["put"], qos: { congestion_control: "block" } })),
  ...[
    { key_exprs: STOPS, overwrite: { priority: "real_time", express: true } },
    { key_exprs: [...COMMANDS, PROBE_KEYS], overwrite: { priority: "interactive_high", express: true } },
    { key_exprs: IMAGES, overwrite: { priority: "background" } },
    // Replies have the priority of their query.
    { key_exprs: HISTORY, overwrite: { priority: "data_low" } },
    { payload_size: LARGE, overwrite: { priority: "background" } },
    // `data` is every stock publisher's. One that chose a priority keeps it.
  ].map((rule) => ({ ...rule, messages: ["put", "query"], qos: { priority: "data" } })),
];

/**
 * A reply cannot be dropped, so the thread that routes it waits up to 5 s for a full link, and one more waits to
 * close that link. By default there are too few for the drive loop to have one meanwhile.
 */
export const SPARE_THREADS: Readonly<Record<string, string>> = {
  TOKIO_WORKER_THREADS: "8",
  ZENOH_RUNTIME: "(rx: (worker_threads: 8), tx: (worker_threads: 4))",
};

/** What a router that links to others lays over deploy/router.json5. */
export function radioConfig(limits: readonly RateLimit[]): Record<string, unknown> {
  const links = radioLinks();
  const rules = limits.map(({ topic, hertz }) => ({ key_expr: `*${topic}/*/*`, freq: hertz }));
  return {
    // TCP and QUIC try ever more rarely while a link is cut. Starting anew is what brings it back soon.
    "transport/link/tx/lease": 3000,
    "transport/link/tx/keep_alive": 10,
    "transport/unicast/open_timeout": 3000,
    "connect/retry": { period_init_ms: 250, period_max_ms: 250, period_increase_factor: 1 },
    // In microseconds. Zenoh's 1 ms and 50 ms lose a large message to a busy computer, though the link has room.
    "transport/link/tx/queue/congestion_control/drop": {
      wait_before_drop: 10_000,
      max_wait_before_drop_fragments: 250_000,
    },
    "qos/network": links.flatMap((link) => OVERWRITES.map((rule) => ({ ...link, ...rule }))),
    "qos/publication": [{ key_exprs: FLEETING, config: { reliability: "best_effort" } }],
    downsampling: rules.length > 0 ? links.map((link) => ({ ...link, messages: ["put"], rules })) : [],
  };
}
