import type { TimeFields } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { EncoderOdometry, type EncoderSample, ODOMETRY_PARAMETERS } from "@bogie/luci/odometry";
import { LuciEncoders } from "@bogie/msgs/luci_messages";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import { diagonalCovariance } from "@bogie/node-parts/covariance";
import { frameParameter } from "@bogie/node-parts/frames";
import { warnThrottled } from "@bogie/node-parts/logging";
import {
  type DefinedNode,
  defineNode,
  type Main,
  type NodeScope,
  type ParameterValues,
  UsageError,
} from "@bogie/service";
import { quaternionFromRpy, TransformBroadcaster } from "@bogie/tf";
import { BASE_FRAME_PARAMETER, CHAIR_NODE_NAMES, refuseParameterMistakes } from "../parameters.ts";
import { EncoderBoard } from "./encoder-board.ts";

/** LUCI's own depth is 1. This holds over 3 s of samples, so that a stall of this process loses none. */
const ENCODER_QUEUE_DEPTH = 256;
/** After this long without a sample, the diagnostics report an error. */
const SAMPLE_TIMEOUT_MS = 500;

const OPTIONS = {
  port: { default: "", description: "The encoder board's address. Empty: read luci/encoders" },
  odom_frame: frameParameter("odom", "The frame that the chair starts in"),
  base_frame: BASE_FRAME_PARAMETER,
  publish_tf: { default: true, description: "Whether to broadcast the pose" },
};
const PARAMETERS = { ...OPTIONS, ...ODOMETRY_PARAMETERS };

type Parameters = ParameterValues<typeof PARAMETERS> & { readonly diagnostics: DiagnosticUpdater };

const isAfterEpoch = ({ sec, nanosec }: TimeFields): boolean => sec > 0 || (sec === 0 && nanosec > 0);

function start(scope: NodeScope<Parameters>): void {
  refuseParameterMistakes(scope, OPTIONS);
  const { node, parameters, onShutdown } = scope;
  const { port, odom_frame, base_frame, diagnostics } = parameters;
  if (odom_frame === base_frame) throw new UsageError("parameters odom_frame and base_frame must differ.");

  const odometry = new EncoderOdometry(parameters);
  const output = node.createPublisher(Odometry, "odom");
  const broadcaster = parameters.publish_tf ? new TransformBroadcaster(node) : undefined;
  const poseCovariance = Float64Array.from(diagonalCovariance(parameters.pose_covariance_diagonal));
  const twistCovariance = Float64Array.from(diagonalCovariance(parameters.twist_covariance_diagonal));
  let lastSampleAt = Number.NEGATIVE_INFINITY;

  function publishOdometry(stamp: TimeFields): void {
    const { pose, speed, turnRate } = odometry;
    const frames = { header: { stamp, frame_id: odom_frame }, child_frame_id: base_frame };
    const position = { x: pose.x, y: pose.y };
    const orientation = quaternionFromRpy(0, 0, pose.theta);
    output.publish({
      ...frames,
      pose: { pose: { position, orientation }, covariance: poseCovariance },
      twist: { twist: { linear: { x: speed }, angular: { z: turnRate } }, covariance: twistCovariance },
    });
    broadcaster?.sendTransform({ ...frames, transform: { translation: position, rotation: orientation } });
  }

  function onSample(sample: EncoderSample, stamp: TimeFields): void {
    const uncertainGapsBefore = odometry.counts.uncertainGaps;
    const isUsable = odometry.step(sample, node.steadyNowMs());
    if (!isUsable) {
      warnThrottled(node, "Skipped a sample whose angles are not finite");
      return;
    }
    if (odometry.counts.uncertainGaps > uncertainGapsBefore)
      warnThrottled(node, "Samples were missing for so long that the pose may have lost whole encoder turns");
    lastSampleAt = node.steadyNowMs();
    publishOdometry(stamp);
  }

  let board: EncoderBoard | undefined;
  if (port) {
    board = new EncoderBoard(node, port, (sample, ageMs) => onSample(sample, node.now().plusMs(-ageMs)));
    onShutdown(() => board?.close());
  } else {
    const onMessage = (sample: LuciEncoders): void => {
      const { stamp } = sample.header;
      onSample(sample, isAfterEpoch(stamp) ? stamp : node.now());
    };
    const input = node.createSubscription(LuciEncoders, "luci/encoders", onMessage, ENCODER_QUEUE_DEPTH);
    node.logger.info(`Reading ${input.name}`);
  }
  node.createService(Empty, "~/reset", () => {
    odometry.reset();
    return {};
  });
  diagnostics.add("encoders", () => {
    const { refused, restarts, gaps, uncertainGaps } = odometry.counts;
    const values = {
      refused,
      restarts,
      gaps,
      uncertain_gaps: uncertainGaps,
      skipped_bytes: board?.skippedBytes ?? 0,
    };
    const isReceiving = node.steadyNowMs() - lastSampleAt < SAMPLE_TIMEOUT_MS;
    if (isReceiving) return { level: "ok", message: "Receiving", values };
    return { level: "error", message: board?.problem ?? "The encoders are silent", values };
  });
}

export const odometryNode: DefinedNode = defineNode({
  name: "luci_odometry_node",
  description:
    "Publishes odom and its transform from the wheel encoders, read from luci/encoders or from their serial board.",
  parameters: PARAMETERS,
  // The updater declares a parameter of its own, so it must exist before unknown names are looked for.
  declareMore: ({ node, parameters }) => ({
    diagnostics: new DiagnosticUpdater(node, { hardwareId: parameters.port || "luci" }),
  }),
  parameterMistakes: "report",
  otherNodes: CHAIR_NODE_NAMES,
  start,
});

export const main: Main = odometryNode.main;
