import { type Node, QoS, type Subscription } from "@bogie/core";
import { distanceAndBearing, isValidLatLon, type LatLon } from "@bogie/geometry";
import { NavSatFix, NavSatStatus } from "@bogie/msgs/sensor_msgs";
import { Latest } from "../latest.ts";

/** When the track reaches this many points, every second one is dropped. */
const MAX_POINTS = 10_000;
const MIN_STEP_METRES = 0.25;
/** A fix counts as unchanged once its stamp has been repeated more often than this. */
const MAX_STAMP_REPEATS = 2;

/** Where the rover has been since the page was opened. */
export class Track {
  points: LatLon[] = [];
  readonly position: Latest<LatLon> = new Latest();
  /**
   * The direction of the last movement, in degrees clockwise from north. It need not be where the rover faces:
   * the rover has no compass, and can drive sideways.
   */
  heading: number | undefined;
  hasFix = false;
  readonly #subscription: Subscription<NavSatFix>;
  #stamp = "";
  #repeats = 0;

  constructor(node: Node, topic: string) {
    this.#subscription = node.createSubscription(NavSatFix, topic, (fix) => this.#add(fix), QoS.sensorData);
  }

  destroy(): void {
    this.#subscription.destroy();
  }

  /** A GPS board may repeat its last solution for ever. The sign of that is a stamp that does not change. */
  get isRepeated(): boolean {
    return this.#repeats > MAX_STAMP_REPEATS;
  }

  #add({ header: { stamp }, status, latitude: lat, longitude: lng }: NavSatFix): void {
    const position = { lat, lng };
    this.hasFix = status.status >= NavSatStatus.STATUS_FIX && isValidLatLon(position);
    if (!this.hasFix) return;
    const stampText = `${stamp.sec} ${stamp.nanosec}`;
    // A stamp of zero means that the publisher sets none, so it says nothing about repeats.
    const hasSameStamp = stamp.sec !== 0 && stampText === this.#stamp;
    this.#repeats = hasSameStamp ? this.#repeats + 1 : 0;
    this.#stamp = stampText;
    this.position.set(position);
    const last = this.points.at(-1);
    const step = last && distanceAndBearing(last, position);
    if (step && step.metres < MIN_STEP_METRES) return;
    this.heading = step?.bearing;
    const kept =
      this.points.length < MAX_POINTS ? this.points : this.points.filter((_, index) => index % 2 === 0);
    this.points = [...kept, position];
  }
}
