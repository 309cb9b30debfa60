import { Ride } from "./ride.ts";
import { driveRecklessly, passDoorway } from "./riders.ts";

/** From a random pose, 12 s of random sticks, and then through the doorway from wherever that ended. */
export function randomDrive(seed: number) {
  const ride = new Ride(seed);
  ride.scalingMode = seed % 4 === 3 ? "multiply" : "clamp";
  ride.placeAnywhere();
  driveRecklessly(ride, 12);
  const cameClose = ride.chair.closest < 0.2;
  const passed = passDoorway(ride, 240);
  return { seed, cameClose, passed, contacts: ride.chair.contacts, closest: ride.chair.closest };
}
