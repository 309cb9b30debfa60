import { type Node, QoS, type Subscription } from "@bogie/core";
import { distanceAndBearing, isValidLatLon, type LatLon } from "@bogie/geometry";
import { NavSatFix, NavSatStatus } from "@bogie/msgs/sensor_msgs";
import { Latest } from "../latest.ts";

/** Beyond this many, every other point is dropped. */
const MAX_POINTS = 10_000;
const STEP_METRES = 0.25;

/** Where the rover has been since the page was opened. */
export class Track {
  points: LatLon[] = [];
  readonly place: Latest<LatLon> = new Latest();
  /** Of its last movement, in degrees clockwise from north. The rover has no compass, and may crab. */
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

  /** A board may repeat its last solution for ever, which then keeps its stamp. */
  get isRepeated(): boolean {
    return this.#repeats > 2;
  }

  #add({ header: { stamp }, status, latitude: lat, longitude: lng }: NavSatFix): void {
    const place = { lat, lng };
    this.hasFix = status.status >= NavSatStatus.STATUS_FIX && isValidLatLon(place);
    if (!this.hasFix) return;
    const stampText = `${stamp.sec} ${stamp.nanosec}`;
    this.#repeats = stamp.sec !== 0 && stampText === this.#stamp ? this.#repeats + 1 : 0;
    this.#stamp = stampText;
    this.place.set(place);
    const last = this.points.at(-1);
    const way = last && distanceAndBearing(last, place);
    if (way && way.metres < STEP_METRES) return;
    this.heading = way?.bearing;
    const kept =
      this.points.length < MAX_POINTS ? this.points : this.points.filter((_, index) => index % 2 === 0);
    this.points = [...kept, place];
  }
}
