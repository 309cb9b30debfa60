import { waitFor } from "../support/wait.ts";
import { now } from "./clock.ts";

export const GEAR_RPM = [400, 800, 1200, 1600, 2000, 3200];
/** The way that each button turns [RF, LF, LB, RB]. */
export const BUTTONS = { x_button: [1, 1, 1, 1], o_button: [-1, -1, -1, -1], l1_button: [1, -1, -1, 1] };

export const speedsOf = ({ gear, button }) => BUTTONS[button].map((sign) => sign * GEAR_RPM[gear - 1]);
export const neutral = (rig) => (rig.via === "speeds" ? [0, 0, 0, 0] : {});
export const isArmed = (rig) =>
  rig.via === "speeds" ? rig.witness.status.firmware.stop === null : rig.witness.status.armed;

/** With `speeds` the operator stands in for control, which is frozen meanwhile. */
async function changeSender(rig, via) {
  await rig.hold(undefined);
  rig.control.signal(via === "speeds" ? "SIGSTOP" : "SIGCONT");
  rig.via = via;
  await rig.shows(() => !isArmed(rig));
}

async function shiftTo(rig, gear) {
  const present = () => rig.witness.status.control.gear;
  while (present() !== gear && isArmed(rig)) {
    const before = present();
    await rig.hold(rig.held, { ...rig.held, [gear > before ? "r2_button" : "l2_button"]: 1 });
    await rig.shows(() => present() !== before || !isArmed(rig));
    await rig.hold(rig.held);
  }
}

/**
 * Arms with neutral input if need be, and holds the throttle until every wheel has `share` of its speed.
 * After an unwanted stop it arms again. Returns how often it had to.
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
    const ended = async () => {
      seen = await rig.wheels();
      return !isArmed(rig) || seen.every((rpm, i) => rpm / speeds[i] >= share && rpm / speeds[i] <= 1);
    };
    await waitFor(ended, { intervalMs: 40, what: () => `the wheels to reach ${speeds}, not ${seen}` });
    if (isArmed(rig)) return unwanted;
  }
  throw new Error(`The rover keeps stopping: ${rig.witness.status.reason}`);
}
