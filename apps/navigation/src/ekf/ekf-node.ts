import { type Node, Time } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { Ekf, type Estimate, type FrameLookup, poseMeasurement, toOdometry } from "@bogie/localisation";
import { type Pose, PoseWithCovarianceStamped, Transform } from "@bogie/msgs/geometry_msgs";
import { Odometry } from "@bogie/msgs/nav_msgs";
import { SetPose, ToggleFilterProcessing } from "@bogie/msgs/robot_localization";
import { Empty } from "@bogie/msgs/std_srvs";
import { warnThrottled } from "@bogie/node-parts/logging";
import { subscribeToTwists } from "@bogie/node-parts/twist";
import { type DefinedNode, defineNode, type Main, UsageError } from "@bogie/service";
import { Buffer, composeTransforms, TransformBroadcaster, TransformListener, transformPose } from "@bogie/tf";
import { messageOf } from "@bogie/util/errors";
import { EkfInput } from "./input.ts";
import { declareEkfSettings, EKF_PARAMETERS, type EkfSettings } from "./parameters.ts";

const SILENCE_WARNING_SECONDS = 2;

/** The listener behind it also warns when another node broadcasts the filter's own transform. */
function createFrameLookup(node: Node, { world, base }: EkfSettings["frames"]): FrameLookup {
  const { buffer } = new TransformListener(new Buffer(), node);

  /** A message that names no frame is taken to be in the target frame already. */
  function lookUp(target: string, frame: string): Transform {
    const source = frame.replace(/^\//, "");
    if (source === "" || source === target) return Transform.create();
    return buffer.lookupTransform(target, source).transform;
  }

  return { toWorld: (frame) => lookUp(world, frame), toBase: (frame) => lookUp(base, frame) };
}

function publishDiagnostics(
  node: Node,
  updater: DiagnosticUpdater,
  inputs: ReadonlyMap<string, EkfInput>,
): void {
  for (const [name, input] of inputs) {
    updater.add(name, () => {
      const isSilent = node.now().seconds - input.newestStampSeconds > SILENCE_WARNING_SECONDS;
      return {
        level: isSilent ? "warn" : "ok",
        message: isSilent ? "Silent" : "Heard",
        values: input.counts,
      };
    });
  }
}

function subscribeToControl(node: Node, filter: Ekf): void {
  subscribeToTwists(node, "cmd_vel", ({ linear, angular }) => {
    const velocity = [linear.x, linear.y, linear.z, angular.x, angular.y, angular.z];
    if (velocity.every(Number.isFinite)) filter.control = { seconds: node.now().seconds, velocity };
  });
}

function startFilter(node: Node, settings: EkfSettings, diagnostics: DiagnosticUpdater | undefined): void {
  const { world, base, odom } = settings.frames;
  const filter = new Ekf(settings.filter);
  const frames = createFrameLookup(node, settings.frames);
  const output = node.createPublisher(Odometry, "odometry/filtered");
  const broadcaster = settings.publishesTf ? new TransformBroadcaster(node) : undefined;
  // robot_localization has two switches: the service `enable` sets the first for good, and `toggle` the second.
  let isEnabled = settings.startsEnabled;
  let isToggledOn = true;
  let lastPublishedSeconds = Number.NEGATIVE_INFINITY;

  const isFusing = (): boolean => isEnabled && isToggledOn;
  const inputs = new Map(
    settings.inputs.map((input) => [input.name, new EkfInput(node, input, filter, frames, isFusing)]),
  );

  function reset(): void {
    filter.reset();
    for (const input of inputs.values()) input.reset();
    lastPublishedSeconds = Number.NEGATIVE_INFINITY;
  }

  function setPose({ header, pose: { pose, covariance } }: PoseWithCovarianceStamped): void {
    const inWorld = transformPose(pose, frames.toWorld(header.frame_id));
    const measurement = poseMeasurement(inWorld, covariance, node.now().seconds, settings.isPlanar);
    if (!measurement) throw new RangeError("the pose is not finite");
    reset();
    filter.add(measurement);
  }

  function broadcast({ position, orientation }: Pose, stamp: Time): void {
    if (!broadcaster) return;
    const header = { stamp: stamp.plusMs(1000 * settings.tfOffsetSeconds), frame_id: world };
    const baseInWorld = { translation: position, rotation: orientation };
    if (world === odom) {
      broadcaster.sendTransform({ header, child_frame_id: base, transform: baseInWorld });
      return;
    }
    // Another node broadcasts odom to base, and a frame can have only one parent. So this one sends map to odom.
    const odomInWorld = composeTransforms(baseInWorld, frames.toBase(odom));
    broadcaster.sendTransform({ header, child_frame_id: odom, transform: odomInWorld });
  }

  function publish({ seconds, state, covariance }: Estimate): void {
    lastPublishedSeconds = seconds;
    const stamp = Time.fromSeconds(seconds);
    const odometry = toOdometry(state, covariance);
    output.publish({ header: { stamp, frame_id: world }, child_frame_id: base, ...odometry });
    try {
      broadcast(odometry.pose.pose, stamp);
    } catch (error) {
      warnThrottled(node, `Not broadcasting: ${messageOf(error)}`, "tf");
    }
  }

  function update(): void {
    const nowSeconds = node.now().seconds;
    const newestStamp = Math.max(...Array.from(inputs.values(), (input) => input.newestStampSeconds));
    if (isToggledOn && nowSeconds - newestStamp > settings.sensorTimeoutSeconds) filter.predictTo(nowSeconds);
    const { estimate } = filter;
    if (!estimate) return;
    // While toggled off, the last estimate is repeated with the present time, so that its transform stays fresh.
    const seconds = isToggledOn ? estimate.seconds : nowSeconds;
    if (seconds > lastPublishedSeconds) publish({ ...estimate, seconds });
  }

  node.createTimer(1000 * settings.periodSeconds, update);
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
    const isChange = on !== isToggledOn;
    if (isChange && on) filter.skipTo(node.now().seconds);
    isToggledOn = on;
    return { status: isChange };
  });
  if (settings.filter.control) subscribeToControl(node, filter);
  if (diagnostics) publishDiagnostics(node, diagnostics, inputs);
  node.logger.info(`Fusing ${settings.inputs.map(({ topic }) => topic).join(", ")}`);
}

export const ekfNode: DefinedNode = defineNode({
  name: "ekf_filter_node",
  description: `Fuses sensors with an extended Kalman filter, as robot_localization does, and publishes odometry/filtered.
The state has 15 values: position, orientation, linear and angular velocity, and linear acceleration.

Each input is named odom0, odom1…, imu0…, pose0… or twist0…, and that parameter gives its topic. It also has:
  INPUT_config       15 booleans that say which values to fuse (required)
  INPUT_queue_size, INPUT_differential, INPUT_relative, and for an IMU INPUT_remove_gravitational_acceleration
  INPUT_rejection_threshold, in standard deviations. Odometry and an IMU have INPUT_pose_rejection_threshold and
  INPUT_twist_rejection_threshold in its place, and an IMU INPUT_linear_acceleration_rejection_threshold too.

These depend on other parameters:
  world_frame        The estimate's frame (default: the odom_frame)
  sensor_timeout     After this long without input it predicts alone, s (default: 1 / frequency)
  control_config     6 booleans that say which values of cmd_vel to use (required with use_control)
  deceleration_limits, deceleration_gains (default: those for acceleration)`,
  parameters: EKF_PARAMETERS,
  declareMore({ node, parameters }) {
    const settings = declareEkfSettings(node, parameters);
    // The updater declares a parameter of its own.
    return { settings, diagnostics: settings.publishesDiagnostics ? new DiagnosticUpdater(node) : undefined };
  },
  // A filter moves nothing, so another node's section is only warned of, even under a name much like this one's.
  // An unknown name in its own section is refused below.
  parameterMistakes: "warn",
  start({ ros, node, parameters: { settings, diagnostics } }) {
    const mistake = ros.findUnusedParameters(node).find(({ isMistake }) => isMistake);
    if (mistake) throw new UsageError(mistake.message);
    if (settings.inputs.length === 0)
      throw new UsageError("it has no input. Give odom0, imu0, pose0 or twist0.");
    startFilter(node, settings, diagnostics);
  },
});

export const main: Main = ekfNode.main;
