import { AXLE_HEIGHT, CLOUD_FRAME_POSE, CLOUD_FRAMES } from "@bogie/luci/sensors";
import { type DefinedNode, defineNode, type Main } from "@bogie/service";
import { StaticTransformBroadcaster } from "@bogie/tf";
import { BASE_FRAME_PARAMETER, CHAIR_NODE_NAMES, refuseParameterMistakes } from "../parameters.ts";

const OPTIONS = { base_frame: BASE_FRAME_PARAMETER };

export const framesNode: DefinedNode = defineNode({
  name: "luci_frames_node",
  description: "Publishes base_footprint and the frames of LUCI's point clouds as static transforms.",
  parameters: {
    ...OPTIONS,
    axle_height: { default: AXLE_HEIGHT, min: 0, max: 2, description: "Above the floor, m" },
  },
  parameterMistakes: "report",
  otherNodes: CHAIR_NODE_NAMES,
  start(scope) {
    refuseParameterMistakes(scope, OPTIONS);
    const { node } = scope;
    const { base_frame, axle_height } = scope.parameters;
    const header = { stamp: node.now(), frame_id: base_frame };
    const transforms = [
      { header, child_frame_id: "base_footprint", transform: { translation: { z: -axle_height } } },
      ...CLOUD_FRAMES.map((child_frame_id) => ({ header, child_frame_id, transform: CLOUD_FRAME_POSE })),
    ];
    new StaticTransformBroadcaster(node).sendTransform(transforms);
    const childFrames = transforms.map((link) => link.child_frame_id);
    node.logger.info(`Publishing ${childFrames.join(", ")} under ${base_frame}`);
  },
});

export const main: Main = framesNode.main;
