// Arms the rig's rover and brings it up to speed, as an operator would.
import { waitFor } from "../support/wait.ts";
import { now } from "./clock.ts";

export const GEAR_RPM = [400, 800, 1200, 1600, 2000, 3200];
/** The direction in which each button turns the wheels, in the order RF, LF, LB, RB. */
export const BUTTONS = { x_button: [1, 1, 1, 1], o_button: [-1, -1, -1, -1], l1_button: [1, -1, -1, 1] };

export const speedsOf = ({ gear, button }) => BUTTONS[button].map((sign) => sign * GEAR_RPM[gear - 1]);
export const neutral = (rig) => (rig.via === "speeds" ? [0, 0, 0, 0] : {});
export const isArmed = (rig) =>
  rig.via === "speeds" ? rig.witness.status.firmware.stop === null : rig.witness.status.armed;

/** Changes who sends. With `speeds` the operator publishes wheel speeds itself, so control is frozen meanwhile. */
async function changeSender(rig, via) {
  await rig.hold(undefined);
  rig.control.signal(via === "speeds" ? "SIGSTOP" : "SIGCONT");
  rig.via = via;
  await rig.shows(() => !isArmed(rig));
}

async function shiftTo(rig, gear) {
  const currentGear = () => rig.witness.status.control.gear;
  while (currentGear() !== gear && isArmed(rig)) {
    const before = currentGear();
    await rig.hold(rig.held, { ...rig.held, [gear > before ? "r2_button" : "l2_button"]: 1 });
    await rig.shows(() => currentGear() !== before || !isArmed(rig));
    await rig.hold(rig.held);
  }
}

/**
 * Arms with neutral input if necessary, and holds the throttle until every wheel reaches `share` (0 to 1) of its
 * target speed. After an unwanted stop it arms again. Returns the number of unwanted stops.
 */
export async function driveOff(rig, drive, share = 1) {
  const { via, gear, button } = drive;
  const speeds = speedsOf(drive);
  if (via !== rig.via) await changeSender(rig, via);
  const giveUpAt = now() + 30_000;
  for (let unwanted = 0; now() < giveUpAt; unwanted++) {
    if (!isArmed(rig)) {
      await rig.hold(neutral(rig));
      await rig.shows(() => isArmed(rig));
    }
    if (via !== "speeds") await shiftTo(rig, gear);
    await rig.hold(via === "speeds" ? speeds : { [button]: 1 });
    let seen = [];
    const upToSpeedOrStopped = async () => {
      seen = await rig.wheels();
      return !isArmed(rig) || seen.every((rpm, i) => rpm / speeds[i] >= share && rpm / speeds[i] <= 1);
    };
    await waitFor(upToSpeedOrStopped, {
      intervalMs: 40,
      what: () => `the wheels to reach ${speeds}, not ${seen}`,
    });
    if (isArmed(rig)) return unwanted;
  }
  throw new Error(`The rover keeps stopping: ${rig.witness.status.reason}`);
}
