import { once } from "node:events";
import { connect } from "node:net";
import { type Node, QoS } from "@bogie/core";
import { CompressedImage, Image } from "@bogie/msgs/sensor_msgs";
import {
  acquire,
  attempt,
  declareChoice,
  parsePort,
  refuseUnknownParameters,
  runService,
  ServiceError,
} from "@bogie/service";
import { openNode } from "@bogie/service/ros";
import { IMAGE_SIZE, ProbeClient, renderView } from "@bogie/sim/rover";
import * as Effect from "effect/Effect";
import { encode } from "fast-png";

const PERIOD_MS = 100;
/** A low zlib level, so that compressing keeps up with the frame rate. */
const PNG_COMPRESSION_LEVEL = 2;

/** Each board's angles at power-up, and its degrees of pan for one of the mount's. */
const MOUNTS = {
  "2025": { pan: 90, tilt: 90, panRatio: 2 },
  "2026": { pan: 280, tilt: 190, panRatio: 1 },
};

function toPng(rgb: Uint8Array): Uint8Array {
  return encode({ ...IMAGE_SIZE, channels: 3, data: rgb }, { zlib: { level: PNG_COMPRESSION_LEVEL } });
}

/** It draws only while someone subscribes. */
function film(node: Node, probe: ProbeClient, mount: (typeof MOUNTS)[keyof typeof MOUNTS]): void {
  const raw = node.createPublisher(Image, "camera/image_raw", QoS.sensorData);
  const compressed = node.createPublisher(CompressedImage, "camera/image_raw/compressed", QoS.sensorData);
  node.createWallTimer(PERIOD_MS, async () => {
    if (raw.getSubscriptionCount() + compressed.getSubscriptionCount() === 0) return;
    const { pose, pantilt } = await probe.state();
    const header = { stamp: node.now(), frame_id: "camera_link" };
    const yaw = pose.yaw - (pantilt.pan - mount.pan) / mount.panRatio;
    const data = renderView({ ...pose, yaw, pitch: pantilt.tilt - mount.tilt });
    if (raw.getSubscriptionCount() > 0)
      raw.publish({ header, ...IMAGE_SIZE, encoding: "rgb8", step: 3 * IMAGE_SIZE.width, data });
    if (compressed.getSubscriptionCount() > 0)
      compressed.publish({ header, format: "png", data: toPng(data) });
  });
  node.logger.info(`Publishing ${raw.name} and ${compressed.name}`);
}

/** The camera on the simulated rover's pan-tilt. It takes the true pose from the simulator's probe port. */
export function main(args: readonly string[]): Promise<number> {
  return runService(
    "rover_camera",
    Effect.gen(function* () {
      const { ros, node } = yield* openNode("rover_camera", args);
      const { port, firmware } = yield* attempt(() => {
        const description = "The simulator's --probe-port";
        const given = node.declareParameter("probe_port", undefined, {
          type: "integer",
          readOnly: true,
          description,
        });
        const firmware = declareChoice(
          node,
          "pantilt_firmware",
          ["2025", "2026"],
          "The simulator's --pantilt-firmware",
        );
        refuseUnknownParameters(ros);
        return { port: parsePort(String(given.value), "probe_port"), firmware };
      });
      const socket = yield* acquire(
        () => connect({ host: "127.0.0.1", port, noDelay: true }),
        (opened) => opened.destroy(),
      );
      film(node, new ProbeClient(socket), MOUNTS[firmware]);
      yield* attempt((signal) => once(socket, "close", { signal }).catch(() => {}));
      yield* Effect.fail(new ServiceError(`no simulator answers on the probe port ${port}.`));
    }),
  );
}
