/** The distance covered by keeping `speed` for `delay` seconds and then braking. It works for angles too. */
export const stoppingDistance = (speed: number, delay: number, deceleration: number): number =>
  speed * delay + (speed * speed) / (2 * deceleration);

/** The speed whose stopping distance is `distance`. */
export function speedToStopWithin(distance: number, delay: number, deceleration: number): number {
  if (distance <= 0) return 0;
  return deceleration * (Math.sqrt(delay * delay + (2 * distance) / deceleration) - delay);
}
