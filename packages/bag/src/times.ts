/** Formats a date as in rosbag2's folder names, in local time: `2025_03_14-09_26_53`. */
export function stampOf(date: Date): string {
  const join = (...parts: number[]): string => parts.map((part) => String(part).padStart(2, "0")).join("_");
  const day = join(date.getFullYear(), date.getMonth() + 1, date.getDate());
  return `${day}-${join(date.getHours(), date.getMinutes(), date.getSeconds())}`;
}

const NANOSECONDS_PER_SECOND = 1_000_000_000n;

/** Nanoseconds as seconds with all nine decimals, which a `number` could not hold. */
export function formatSeconds(nanoseconds: bigint): string {
  if (nanoseconds < 0n) return `-${formatSeconds(-nanoseconds)}`;
  return `${nanoseconds / NANOSECONDS_PER_SECOND}.${String(nanoseconds % NANOSECONDS_PER_SECOND).padStart(9, "0")}`;
}
