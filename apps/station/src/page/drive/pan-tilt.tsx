import { JointState } from "@bogie/msgs/sensor_msgs";
import type { VNode } from "preact";
import { formatAngle, toDegrees } from "../format.ts";
import { useOwned } from "../hooks.ts";
import { Latest } from "../latest.ts";
import { type Station, within } from "../station.ts";
import { Card } from "../ui.tsx";

interface Aim {
  readonly pan: number;
  readonly tilt: number;
}

/** Other nodes publish their own joints on the same topic. */
function aimOf({ name, position }: JointState): Aim | undefined {
  const [pan, tilt] = [/pan/, /tilt/].map(
    (joint) => position[name.findIndex((each) => joint.test(each))] ?? Number.NaN,
  );
  return pan !== undefined && tilt !== undefined && Number.isFinite(pan + tilt)
    ? { pan: toDegrees(pan), tilt: toDegrees(tilt) }
    : undefined;
}

function Dial({
  name,
  text,
  turn,
}: {
  readonly name: string;
  readonly text: string;
  readonly turn: number;
}): VNode {
  return (
    <div class="dial">
      <svg viewBox="-24 -24 48 48" aria-hidden="true">
        <circle r="22" />
        <path d="M0 0-11-19A22 22 0 0 1 11-19Z" transform={`rotate(${turn})`} />
      </svg>
      <p>
        <span class="quiet">{name}</span>
        <strong>{text}</strong>
      </p>
    </div>
  );
}

export function PanTilt({
  station,
  namespace,
}: {
  readonly station: Station;
  readonly namespace: string;
}): VNode {
  const { aim } = useOwned(() => {
    const aim = new Latest<Aim>();
    const subscription = station.node.createSubscription(
      JointState,
      within(namespace, "joint_states"),
      (joints) => {
        const found = aimOf(joints);
        if (found) aim.set(found);
      },
    );
    return { aim, destroy: () => subscription.destroy() };
  }, [namespace]);
  const { value } = aim;
  return (
    <Card title="Pan-tilt" area="pan-tilt" ageMs={aim.ageMs}>
      {value ? (
        <>
          <Dial name="Pan" text={formatAngle(value.pan, ["right", "left", "ahead"])} turn={value.pan} />
          <Dial name="Tilt" text={formatAngle(value.tilt, ["up", "down", "level"])} turn={90 - value.tilt} />
        </>
      ) : (
        <p class="quiet">
          No angles. Start <code>pantilt_control_node</code>.
        </p>
      )}
    </Card>
  );
}
