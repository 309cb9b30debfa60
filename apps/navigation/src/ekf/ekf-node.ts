import { type Context, type Node, Time } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { Ekf, type Estimate, poseMeasurement, toOdometry } from "@bogie/localisation";
import { PoseWithCovarianceStamped, Transform } from "@bogie/msgs/geometry_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { SetPose, ToggleFilterProcessing } from "@bogie/msgs/robot_localization";
import { Empty } from "@bogie/msgs/std_srvs";
import { subscribeToTwists } from "@bogie/node-parts/twist";
import { signalReady } from "@bogie/process/ready";
import { type Main, refuseUnknownParameters, toError, UsageError } from "@bogie/service";
import { nodeApp, type Running, warnRarely } from "@bogie/service/node-app";
import { Buffer, composeTransforms, TransformBroadcaster, TransformListener, transformPose } from "@bogie/tf";
import { EkfInput } from "./input.ts";
import { declareEkfSettings } from "./parameters.ts";

const SILENCE_SECONDS = 2;

export function start(ros: Context, node: Node): Running {
  const settings = declareEkfSettings(node);
  // A section for another node, however like ours its name, is only warned of: a filter moves nothing.
  refuseUnknownParameters(ros, node);
  if (settings.inputs.length === 0)
    throw new UsageError("it has no input. Give odom0, imu0, pose0 or twist0.");
  const { world, base, odom } = settings.frames;
  const filter = new Ekf(settings.filter);
  // It also warns when another node broadcasts the filter's transform.
  const { buffer } = new TransformListener(new Buffer(), node);
  const output = node.createPublisher(Odometry, "odometry/filtered");
  const broadcaster = settings.sendsTf ? new TransformBroadcaster(node) : undefined;
  let [isEnabled, isToggledOn, publishedAt] = [settings.startsEnabled, true, Number.NEGATIVE_INFINITY];

  const into =
    (target: string) =>
    (frame: string): Transform => {
      const source = frame.replace(/^\//, "") || target;
      return source === target ? Transform.create() : buffer.lookupTransform(target, source).transform;
    };
  const frames = { toWorld: into(world), toBase: into(base) };
  const inputs = new Map(
    settings.inputs.map((input) => [
      input.name,
      new EkfInput(node, input, filter, frames, () => isEnabled && isToggledOn),
    ]),
  );

  function reset(): void {
    filter.reset();
    for (const input of inputs.values()) input.reset();
    publishedAt = Number.NEGATIVE_INFINITY;
  }

  function setPose({ header, pose: { pose, covariance } }: PoseWithCovarianceStamped): void {
    const inWorld = transformPose(pose, frames.toWorld(header.frame_id));
    const measurement = poseMeasurement(inWorld, covariance, node.now().seconds, settings.isPlanar);
    if (!measurement) throw new RangeError("the pose is not finite");
    reset();
    filter.add(measurement);
  }

  function publish({ seconds, state, covariance }: Estimate): void {
    publishedAt = seconds;
    const stamp = Time.fromSeconds(seconds);
    const estimate = toOdometry(state, covariance);
    output.publish({ header: { stamp, frame_id: world }, child_frame_id: base, ...estimate });
    const ofBase = { translation: estimate.pose.pose.position, rotation: estimate.pose.pose.orientation };
    try {
      // In the map, the link that is ours is the one above odom.
      broadcaster?.sendTransform({
        header: { stamp: stamp.plusMs(1000 * settings.tfOffsetSeconds), frame_id: world },
        child_frame_id: world === odom ? base : odom,
        transform: world === odom ? ofBase : composeTransforms(ofBase, frames.toBase(odom)),
      });
    } catch (error) {
      warnRarely(node, `Not broadcasting: ${toError(error).message}`, "tf");
    }
  }

  node.createTimer(1000 * settings.periodSeconds, () => {
    const now = node.now().seconds;
    const heardAt = Math.max(...Array.from(inputs.values(), (input) => input.heardAt));
    if (isToggledOn && now - heardAt > settings.timeoutSeconds) filter.predictTo(now);
    const { estimate } = filter;
    // Switched off, it stands still, and its transform stays fresh.
    const seconds = isToggledOn ? estimate?.seconds : now;
    if (estimate && seconds !== undefined && seconds > publishedAt) publish({ ...estimate, seconds });
  });
  node.clock.onJump(reset);
  node.createSubscription(PoseWithCovarianceStamped, "set_pose", setPose, 1);
  node.createService(SetPose, "set_pose", ({ pose }) => {
    setPose(pose);
    return {};
  });
  node.createService(Empty, "reset", () => {
    reset();
    return {};
  });
  node.createService(Empty, "enable", () => {
    isEnabled = true;
    return {};
  });
  node.createService(ToggleFilterProcessing, "toggle", ({ on }) => {
    const status = on !== isToggledOn;
    if (status && on) filter.skipTo(node.now().seconds);
    isToggledOn = on;
    return { status };
  });
  if (settings.filter.control) {
    subscribeToTwists(node, "cmd_vel", ({ linear, angular }) => {
      const velocity = [linear, angular].flatMap(({ x, y, z }) => [x, y, z]);
      if (velocity.every(Number.isFinite)) filter.control = { seconds: node.now().seconds, velocity };
    });
  }
  const updater = settings.sendsDiagnostics ? new DiagnosticUpdater(node) : undefined;
  for (const [name, input] of inputs) {
    updater?.add(name, () => {
      const isSilent = node.now().seconds - input.heardAt > SILENCE_SECONDS;
      return {
        level: isSilent ? "warn" : "ok",
        message: isSilent ? "Silent" : "Heard",
        values: input.counts,
      };
    });
  }
  node.logger.info(`Fusing ${settings.inputs.map(({ topic }) => topic).join(", ")}`);
  signalReady();
  return {};
}

export const main: Main = nodeApp("ekf_filter_node", start);
