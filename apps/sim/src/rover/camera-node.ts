import { connect } from "node:net";
import { constants } from "node:zlib";
import { type Node, QoS } from "@bogie/core";
import { CompressedImage, Image } from "@bogie/msgs/sensor_msgs";
import { defineNode, type Main, ServiceError, UsageError } from "@bogie/service";
import { IMAGE_SIZE, ProbeClient, renderView } from "@bogie/sim/rover";
import { PNG } from "pngjs";

const FRAME_PERIOD_MS = 100;
const RGB_CHANNELS = 3;
/** A low zlib level, so that compressing keeps up with the frame rate. */
const PNG_COMPRESSION_LEVEL = 2;
const PNG_RGB = 2;
const PNG_NO_FILTER = 0;
const MAX_PORT = 65_535;

interface Mount {
  /** The board's pan and tilt at power-up, in degrees. The camera then looks straight ahead. */
  readonly pan: number;
  readonly tilt: number;
  /** How many degrees of the board's pan turn the camera by one. */
  readonly panRatio: number;
}

/** By the pan-tilt board's firmware. */
const MOUNTS: Readonly<Record<"2025" | "2026", Mount>> = {
  "2025": { pan: 90, tilt: 90, panRatio: 2 },
  "2026": { pan: 280, tilt: 190, panRatio: 1 },
};

/** pngjs compresses with Node's native zlib, which takes a quarter of the CPU time of a library in JavaScript. */
function toPng(rgb: Uint8Array): Uint8Array {
  const picture = Object.assign(new PNG(), IMAGE_SIZE, { data: Buffer.from(rgb.buffer) });
  return PNG.sync.write(picture, {
    colorType: PNG_RGB,
    inputColorType: PNG_RGB,
    inputHasAlpha: false,
    filterType: PNG_NO_FILTER,
    deflateLevel: PNG_COMPRESSION_LEVEL,
    deflateStrategy: constants.Z_DEFAULT_STRATEGY,
  });
}

/** Renders only while someone subscribes. */
function publishImages(node: Node, probe: ProbeClient, mount: Mount): void {
  const raw = node.createPublisher(Image, "camera/image_raw", QoS.sensorData);
  const compressed = node.createPublisher(CompressedImage, "camera/image_raw/compressed", QoS.sensorData);
  node.createWallTimer(FRAME_PERIOD_MS, async () => {
    if (raw.getSubscriptionCount() + compressed.getSubscriptionCount() === 0) return;
    const { pose, pantilt } = await probe.state();
    const header = { stamp: node.now(), frame_id: "camera_link" };
    const yaw = pose.yaw - (pantilt.pan - mount.pan) / mount.panRatio;
    const data = renderView({ ...pose, yaw, pitch: pantilt.tilt - mount.tilt });
    if (raw.getSubscriptionCount() > 0)
      raw.publish({ header, ...IMAGE_SIZE, encoding: "rgb8", step: RGB_CHANNELS * IMAGE_SIZE.width, data });
    if (compressed.getSubscriptionCount() > 0)
      compressed.publish({ header, format: "png", data: toPng(data) });
  });
  node.logger.info(`Publishing ${raw.name} and ${compressed.name}`);
}

export const main: Main = defineNode({
  name: "rover_camera",
  description: `Publishes the view of the camera on the simulated rover's pan-tilt mount.
It takes the true pose from rover_sim's probe port, and exits when that closes.`,
  parameters: {
    probe_port: { type: "integer", description: "The simulator's --probe-port" },
    pantilt_firmware: {
      default: "2025",
      choices: ["2025", "2026"],
      description: "The simulator's --pantilt-firmware",
    },
  },
  start({ node, parameters, onShutdown, stop }) {
    const port = parameters.probe_port;
    if (port < 1 || port > MAX_PORT)
      throw new UsageError(`probe_port needs a port from 1 to ${MAX_PORT}, not "${port}".`);
    const socket = connect({ host: "127.0.0.1", port, noDelay: true });
    onShutdown(() => socket.destroy());
    // "close" follows every error, and reports it.
    socket.on("error", () => {});
    socket.on("close", () => stop(new ServiceError(`no simulator answers on the probe port ${port}.`)));
    publishImages(node, new ProbeClient(socket), MOUNTS[parameters.pantilt_firmware]);
  },
}).main;
