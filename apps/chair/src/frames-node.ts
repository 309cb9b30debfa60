import type { Context, Node } from "@bogie/core";
import { AXLE_HEIGHT, CLOUD_FRAME_POSE, CLOUD_FRAMES } from "@bogie/luci/sensors";
import { signalReady } from "@bogie/process/ready";
import type { Main } from "@bogie/service";
import { declareFrame, nodeApp, type Running } from "@bogie/service/node-app";
import { StaticTransformBroadcaster } from "@bogie/tf";
import { declareNumbers } from "./app.ts";

export function start(ros: Context, node: Node): Running {
  const frame_id = declareFrame(node, "base_frame", "base_link", "At the axle's middle, with x forward");
  const { axle_height } = declareNumbers<{ axle_height: number }>(ros, node, {
    axle_height: { default: AXLE_HEIGHT, min: 0, max: 2, description: "Above the floor, m" },
  });
  const header = { stamp: node.now(), frame_id };
  const transforms = [
    { header, child_frame_id: "base_footprint", transform: { translation: { z: -axle_height } } },
    ...CLOUD_FRAMES.map((child_frame_id) => ({ header, child_frame_id, transform: CLOUD_FRAME_POSE })),
  ];
  new StaticTransformBroadcaster(node).sendTransform(transforms);
  node.logger.info(
    `Publishing ${transforms.map((link) => link.child_frame_id).join(", ")} under ${frame_id}`,
  );
  signalReady();
  return {};
}

export const main: Main = nodeApp("luci_frames_node", start);
