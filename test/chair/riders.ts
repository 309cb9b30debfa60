import { clearanceAt, DOORWAY } from "@bogie/sim/chair";
import { type Ride, type Stick, TICK_MS } from "./ride.ts";

const clamp = (value, limit) => Math.max(-limit, Math.min(limit, value));
const wrap = (angle) => Math.atan2(Math.sin(angle), Math.cos(angle));

/** Random sticks, mostly at full deflection. Some are held for seconds, and some only briefly. */
export function driveRecklessly(ride: Ride, seconds: number) {
  const { random, chair } = ride;
  for (const until = chair.timeMs + seconds * 1000; chair.timeMs < until; ) {
    const angle = (random() < 0.4 ? (random() - 0.5) / 4 : random()) * 2 * Math.PI;
    // 142 is 100 × √2, which reaches the corners of the stick's square range.
    const size = random() < 0.8 ? 142 : random() * 100;
    const axis = (share) => Math.round(clamp(share * size, 100));
    ride.hold([axis(Math.cos(angle)), axis(Math.sin(angle))], random() < 0.4 ? random() * 0.5 : random() * 5);
  }
}

const MIDDLE = { x: (DOORWAY.left + DOORWAY.right) / 2, y: (DOORWAY.bottom + DOORWAY.top) / 2 };
const ESCAPES: Stick[] = [-100, 0, 100].flatMap((fb) => [-100, 0, 100].map((lr) => [fb, lr] as const));

/** Turns on the spot until it roughly faces `heading`, and then goes that way. */
function steer({ theta }, heading): Stick {
  const error = wrap(heading - theta);
  return [Math.abs(error) > 0.35 ? 0 : 100, Math.round(clamp(-250 * error, 100))];
}

/** Of the moves that the limits allow, mostly the one that gains most room. */
function wayOut(ride: Ride): Stick {
  const { x, y, theta } = ride.chair.pose;
  const score = (stick) => {
    const { forward_back, left_right } = ride.scaled(stick);
    if (forward_back === 0 && left_right === 0) return -1;
    const distance = forward_back * (forward_back > 0 ? 0.01 : 0.005);
    const turn = -left_right * 0.007;
    const pose = {
      x: x + distance * Math.cos(theta),
      y: y + distance * Math.sin(theta),
      theta: theta + turn,
    };
    return clearanceAt(pose) + ride.random() * 0.1;
  };
  return ESCAPES.map((stick) => ({ stick, score: score(stick) })).sort((a, b) => b.score - a.score)[0].stick;
}

/** A rider who sees the room, lines up before the doorway and drives through. False if `seconds` run out first. */
export function passDoorway(ride: Ride, seconds: number) {
  const { chair } = ride;
  const direction = chair.pose.x < MIDDLE.x ? 1 : -1;
  const start = { x: MIDDLE.x - 1.7 * direction, y: MIDDLE.y };
  let isLinedUp = false;
  let stillMs = 0;
  for (const until = chair.timeMs + seconds * 1000; chair.timeMs < until; ) {
    const { x, y } = chair.pose;
    if (isLinedUp && (x - MIDDLE.x) * direction > 0.7) return true;
    const distanceToDoor = (MIDDLE.x - x) * direction;
    const offCentre = Math.abs(y - MIDDLE.y);
    isLinedUp ||= distanceToDoor > 1.2 && offCentre < 0.25 * (distanceToDoor - 0.9);
    const heading = isLinedUp
      ? Math.atan2(MIDDLE.y - y, 0.5 * direction)
      : Math.atan2(start.y - y, start.x - x);
    ride.tick(steer(chair.pose, heading));
    stillMs = Math.abs(chair.speed) + Math.abs(chair.turnRate) < 0.03 ? stillMs + TICK_MS : 0;
    if (stillMs > 600) {
      for (let move = 0; move < 2; move++) ride.hold(wayOut(ride), 1 + ride.random());
      if (offCentre >= 0.1) isLinedUp = false;
      stillMs = 0;
    }
  }
  return false;
}
