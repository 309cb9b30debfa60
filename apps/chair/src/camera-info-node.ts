import type { Context, Node } from "@bogie/core";
import { LUCI_QOS } from "@bogie/luci";
import { CAMERAS, mountingOf, ROTATION_ORDERS, toCameraInfo } from "@bogie/luci/sensors";
import { LuciCameraInfo } from "@bogie/msgs/luci_messages";
import { CameraInfo } from "@bogie/msgs/sensor_msgs";
import { declareChoice, type Main, toError } from "@bogie/service";
import { declareFlag, declareFrame, nodeApp, type Running } from "@bogie/service/node-app";
import { invertTransform, StaticTransformBroadcaster } from "@bogie/tf";
import { printableLine } from "@bogie/util/printable";
import { declareNumbers } from "./app.ts";

const WARNING_PERIOD_MS = 10_000;

export function start(ros: Context, node: Node): Running {
  const pixels = (name: string, value: number): number =>
    node.declareParameter(name, value, {
      description: "Of the images, in pixels",
      type: "integer",
      readOnly: true,
      range: { from: 1, to: 65_535 },
    }).value;
  const [width, height] = [pixels("width", 640), pixels("height", 360)];
  const parent = declareFrame(node, "parent_frame", "base_camera", "What LUCI calls the chair's centre");
  const order = declareChoice(node, "rotation_order", ROTATION_ORDERS, "The fixed axes, first to last");
  const invert = declareFlag(
    node,
    "invert",
    false,
    "The message gives the centre's pose in the camera's frame",
  );
  const publishTf = declareFlag(node, "publish_tf", true, "Whether to broadcast the cameras' frames");
  declareNumbers(ros, node, {});
  const broadcaster = publishTf ? new StaticTransformBroadcaster(node) : undefined;

  for (const camera of CAMERAS) {
    const output = node.createPublisher(CameraInfo, `luci/${camera}_camera/camera_info`);
    const ownFrame = `${camera}_camera`;
    let broadcast = "";
    const place = (info: LuciCameraInfo): void => {
      const mounting = mountingOf(info, order);
      const transform = invert ? invertTransform(mounting) : mounting;
      const { stamp, frame_id: child_frame_id } = info.header;
      const gist = JSON.stringify([child_frame_id, transform]);
      if (gist !== broadcast)
        broadcaster?.sendTransform({ header: { stamp, frame_id: parent }, child_frame_id, transform });
      broadcast = gist;
    };
    // Either half is of use without the other.
    const halves = [
      {
        name: "CameraInfo",
        send: (info: LuciCameraInfo) => output.publish(toCameraInfo(info, width, height)),
      },
      ...(broadcaster ? [{ name: "transform", send: place }] : []),
    ];
    const convert = (info: LuciCameraInfo): void => {
      info.header.frame_id ||= ownFrame;
      for (const { name, send } of halves) {
        try {
          send(info);
        } catch (error) {
          node.logger.warn(`No ${name} for the ${camera} camera: ${printableLine(toError(error).message)}`, {
            throttleMs: WARNING_PERIOD_MS,
            key: `${camera} ${name}`,
          });
        }
      }
    };
    node.createSubscription(LuciCameraInfo, `luci/${camera}_camera_info`, convert, LUCI_QOS);
  }
  node.logger.info(`Converting the camera info of: ${CAMERAS.join(", ")}`);
  return {};
}

export const main: Main = nodeApp("luci_camera_info_node", start);
