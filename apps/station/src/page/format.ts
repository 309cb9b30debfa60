/** Shown in place of a value that is not known. */
export const UNKNOWN = "–";

/** Formats a duration in milliseconds, in seconds, or from two minutes on in minutes. */
export function formatAge(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`;
  if (ms < 120_000) return `${Math.floor(ms / 1000)} s`;
  return `${Math.floor(ms / 60_000)} min`;
}

/** Returns a dash for a missing value or NaN. A value that rounds to zero loses its minus sign. */
export function formatNumber(value: number | null | undefined, digits = 0): string {
  if (value === null || value === undefined || Number.isNaN(value)) return UNKNOWN;
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
}

export const formatRate = (hertz: number): string => `${formatNumber(hertz, hertz < 10 ? 1 : 0)} Hz`;

/** Formats an angle as, for example, "12° left". */
export function formatAngle(
  degrees: number,
  [positive, negative, zero]: readonly [positive: string, negative: string, zero: string],
): string {
  const rounded = Math.round(degrees);
  if (rounded === 0) return zero;
  return `${formatNumber(Math.abs(rounded))}° ${rounded > 0 ? positive : negative}`;
}
