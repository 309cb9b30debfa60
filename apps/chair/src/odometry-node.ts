import type { Context, Node, TimeFields } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { EncoderOdometry, type EncoderSample, ODOMETRY_PARAMETERS } from "@bogie/luci/odometry";
import { LuciEncoders } from "@bogie/msgs/luci_messages";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import { signalReady } from "@bogie/process/ready";
import { type Main, UsageError } from "@bogie/service";
import {
  declareFlag,
  declareFrame,
  declareText,
  nodeApp,
  type Running,
  steadyMs,
} from "@bogie/service/node-app";
import { quaternionFromRpy, TransformBroadcaster } from "@bogie/tf";
import { declareNumbers } from "./app.ts";
import { EncoderBoard } from "./encoder-board.ts";

/** Deeper than LUCI's 1, so that a stall of this process loses no samples: over 3 s of them. */
const DEPTH = 256;
const SILENCE_MS = 500;
const WARNING_PERIOD_MS = 5000;

function diagonal(variances: readonly number[]): Float64Array {
  const matrix = new Float64Array(36);
  for (const [index, variance] of variances.entries()) matrix[index * 7] = variance;
  return matrix;
}

export function start(ros: Context, node: Node): Running {
  const port = declareText(node, "port", "", "The encoder board's address. Empty: read luci/encoders");
  const odomFrame = declareFrame(node, "odom_frame", "odom", "The frame that the chair starts in");
  const baseFrame = declareFrame(node, "base_frame", "base_link", "At the axle's middle, with x forward");
  const publishTf = declareFlag(node, "publish_tf", true, "Whether to broadcast the pose");
  const diagnostics = new DiagnosticUpdater(node, { hardwareId: port || "luci" });
  const parameters = declareNumbers(ros, node, ODOMETRY_PARAMETERS);
  if (odomFrame === baseFrame) throw new UsageError("parameters odom_frame and base_frame must differ.");

  const odometry = new EncoderOdometry(parameters);
  const output = node.createPublisher(Odometry, "odom");
  const broadcaster = publishTf ? new TransformBroadcaster(node) : undefined;
  const poseCovariance = diagonal(parameters.pose_covariance_diagonal);
  const twistCovariance = diagonal(parameters.twist_covariance_diagonal);
  let heardAt = Number.NEGATIVE_INFINITY;

  function onSample(sample: EncoderSample, stamp: TimeFields): void {
    const { uncertainGaps } = odometry.counts;
    if (!odometry.step(sample, steadyMs(ros))) {
      node.logger.warn("Skipped a sample whose angles are not finite", { throttleMs: WARNING_PERIOD_MS });
      return;
    }
    if (odometry.counts.uncertainGaps > uncertainGaps) {
      node.logger.warn("Samples were missing for so long that the pose may have lost whole encoder turns", {
        throttleMs: WARNING_PERIOD_MS,
      });
    }
    heardAt = steadyMs(ros);
    const { pose, speed, turnRate } = odometry;
    const frames = { header: { stamp, frame_id: odomFrame }, child_frame_id: baseFrame };
    const [position, orientation] = [{ x: pose.x, y: pose.y }, quaternionFromRpy(0, 0, pose.theta)];
    output.publish({
      ...frames,
      pose: { pose: { position, orientation }, covariance: poseCovariance },
      twist: { twist: { linear: { x: speed }, angular: { z: turnRate } }, covariance: twistCovariance },
    });
    broadcaster?.sendTransform({ ...frames, transform: { translation: position, rotation: orientation } });
  }

  const board = port
    ? new EncoderBoard(node, port, (sample, ageMs) => onSample(sample, node.now().plusMs(-ageMs)))
    : undefined;
  if (!board) {
    const onMessage = (sample: LuciEncoders): void => {
      const { stamp } = sample.header;
      onSample(sample, stamp.sec > 0 || (stamp.sec === 0 && stamp.nanosec > 0) ? stamp : node.now());
    };
    node.logger.info(
      `Reading ${node.createSubscription(LuciEncoders, "luci/encoders", onMessage, DEPTH).name}`,
    );
    signalReady();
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
    if (steadyMs(ros) - heardAt < SILENCE_MS) return { level: "ok", message: "Receiving", values };
    return { level: "error", message: board?.problem ?? "The encoders are silent", values };
  });
  return { stop: () => board?.close() };
}

export const main: Main = nodeApp("luci_odometry_node", start);
