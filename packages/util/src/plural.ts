/** A count with its noun, such as `1 step` or `2 steps`. Only for nouns whose plural ends in s. */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
