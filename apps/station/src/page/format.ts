export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function formatAge(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`;
  if (ms < 120_000) return `${Math.floor(ms / 1000)} s`;
  return `${Math.floor(ms / 60_000)} min`;
}

/** A dash for what is not known, and never a negative zero. */
export function formatNumber(value: number | null | undefined, digits = 0): string {
  if (value === null || value === undefined || Number.isNaN(value)) return "–";
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
}

export const formatRate = (hertz: number): string => `${formatNumber(hertz, hertz < 10 ? 1 : 0)} Hz`;

export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** Such as "12° left". `words` name the positive side, the negative side and the middle. */
export function formatAngle(degrees: number, words: readonly [string, string, string]): string {
  const whole = Math.round(degrees);
  return whole === 0 ? words[2] : `${formatNumber(Math.abs(whole))}° ${words[whole > 0 ? 0 : 1]}`;
}
