import type { Node } from "@bogie/core";
import { LUCI_QOS } from "@bogie/luci";
import { CAMERAS, mountingOf, ROTATION_ORDERS, toCameraInfo } from "@bogie/luci/sensors";
import { LuciCameraInfo } from "@bogie/msgs/luci_messages";
import { CameraInfo } from "@bogie/msgs/sensor_msgs";
import { frameParameter } from "@bogie/node-parts/frames";
import { type DefinedNode, defineNode, type Main, type ParameterValues } from "@bogie/service";
import { invertTransform, StaticTransformBroadcaster } from "@bogie/tf";
import { messageOf } from "@bogie/util/errors";
import { printableLine } from "@bogie/util/printable";
import { CHAIR_NODE_NAMES, refuseParameterMistakes } from "../parameters.ts";

const WARNING_PERIOD_MS = 10_000;

const IMAGE_SIZE = { type: "integer", min: 1, max: 65_535, description: "Of the images, in pixels" } as const;

const PARAMETERS = {
  width: { default: 640, ...IMAGE_SIZE },
  height: { default: 360, ...IMAGE_SIZE },
  parent_frame: frameParameter("base_camera", "What LUCI calls the chair's centre"),
  rotation_order: { default: "xyz", choices: ROTATION_ORDERS, description: "The fixed axes, first to last" },
  invert: { default: false, description: "The message gives the centre's pose in the camera's frame" },
  publish_tf: { default: true, description: "Whether to broadcast the cameras' frames" },
} as const;

function convertCamera(
  node: Node,
  camera: string,
  parameters: ParameterValues<typeof PARAMETERS>,
  broadcaster: StaticTransformBroadcaster | undefined,
): void {
  const { width, height, parent_frame, rotation_order, invert } = parameters;
  const output = node.createPublisher(CameraInfo, `luci/${camera}_camera/camera_info`);
  let lastBroadcastJson = "";

  function broadcastIfChanged(info: LuciCameraInfo): void {
    if (!broadcaster) return;
    const mounting = mountingOf(info, rotation_order);
    const transform = invert ? invertTransform(mounting) : mounting;
    const { stamp, frame_id: child_frame_id } = info.header;
    const json = JSON.stringify([child_frame_id, transform]);
    if (json === lastBroadcastJson) return;
    broadcaster.sendTransform({ header: { stamp, frame_id: parent_frame }, child_frame_id, transform });
    lastBroadcastJson = json;
  }

  function sendOrWarn(what: string, send: () => void): void {
    try {
      send();
    } catch (error) {
      node.logger.warn(`No ${what} for the ${camera} camera: ${printableLine(messageOf(error))}`, {
        throttleMs: WARNING_PERIOD_MS,
        key: `${camera} ${what}`,
      });
    }
  }

  function onInfo(info: LuciCameraInfo): void {
    if (info.header.frame_id === "") info.header.frame_id = `${camera}_camera`;
    // Each output is useful by itself, so a failure of one must not hold back the other.
    sendOrWarn("CameraInfo", () => output.publish(toCameraInfo(info, width, height)));
    sendOrWarn("transform", () => broadcastIfChanged(info));
  }

  node.createSubscription(LuciCameraInfo, `luci/${camera}_camera_info`, onInfo, LUCI_QOS);
}

export const cameraInfoNode: DefinedNode = defineNode({
  name: "luci_camera_info_node",
  description: "Converts LUCI's camera info to a CameraInfo and a static transform for each camera.",
  parameters: PARAMETERS,
  parameterMistakes: "report",
  otherNodes: CHAIR_NODE_NAMES,
  start(scope) {
    refuseParameterMistakes(scope, PARAMETERS);
    const { node, parameters } = scope;
    const broadcaster = parameters.publish_tf ? new StaticTransformBroadcaster(node) : undefined;
    for (const camera of CAMERAS) convertCamera(node, camera, parameters, broadcaster);
    node.logger.info(`Converting the camera info of: ${CAMERAS.join(", ")}`);
  },
});

export const main: Main = cameraInfoNode.main;
