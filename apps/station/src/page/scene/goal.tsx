import { type Pose, PoseStamped } from "@bogie/msgs/geometry_msgs";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { formatNumber } from "../format.ts";
import { useOwned, useTask } from "../hooks.ts";
import { type Station, VIEW_ONLY } from "../station.ts";
import { Form, Problem } from "../ui.tsx";
import { poseAt, type Stage } from "./stage.ts";

interface GoalProps {
  readonly station: Station;
  readonly stage: Stage | undefined;
  readonly namespace: string;
  readonly frame: string;
}

function parsePose(text: string): Pose {
  const [x = Number.NaN, y = Number.NaN, degrees = 0, ...rest] = text
    .trim()
    .split(/[\s,;]+/)
    .map(Number);
  if (!Number.isFinite(x + y + degrees) || rest.length > 0)
    throw new Error("Give x and y in metres, and a heading in degrees, such as 2.5 1 90.");
  return poseAt(x, y, (degrees * Math.PI) / 180);
}

/** Each goal needs a press of the button first, so that turning the view never sends a robot off. */
export function Goal({ station, stage, namespace, frame }: GoalProps): VNode {
  const [isAiming, setAiming] = useState(false);
  const sending = useTask<string>();
  const publisher = useOwned(() => {
    if (!station.mayCommand) return undefined;
    const node = station.createControlNode(namespace);
    return { goals: node.createPublisher(PoseStamped, "goal_pose"), destroy: () => node.destroy() };
  }, [namespace])?.goals;
  const send = (read: () => Pose): void =>
    sending.run(async () => {
      const pose = read();
      setAiming(false);
      stage?.showGoal(pose);
      // A stamp of zero means the latest, whatever the robot's clock says.
      if (!publisher?.publish({ header: { frame_id: frame }, pose }))
        throw new Error("The goal was not sent: there is no link.");
      const heard = publisher.getSubscriptionCount() > 0 ? "" : ", but nothing subscribes";
      return `Sent ${formatNumber(pose.position.x, 2)}, ${formatNumber(pose.position.y, 2)} in ${frame} on ${publisher.name}${heard}.`;
    });
  if (stage) stage.onPose = isAiming ? (pose) => send(() => pose) : undefined;
  return (
    <>
      <button
        type="button"
        aria-pressed={isAiming}
        disabled={!publisher || !frame}
        onClick={() => setAiming(!isAiming)}
      >
        ⚑ Set a goal
      </button>
      {isAiming && (
        <Form onSubmit={(field) => send(() => parsePose(field("pose")))}>
          <input name="pose" aria-label="x, y and heading" placeholder="Click or drag, or type x y heading" />
          <button type="submit">Send</button>
        </Form>
      )}
      <p class="quiet" role="status">
        {publisher ? sending.result : `${VIEW_ONLY}.`}
      </p>
      <Problem>{sending.problem}</Problem>
    </>
  );
}
