/** The values of `input_source`. */
export const InputSource = {
  RampAssist: 0,
  AutonomousRemote: 1,
  WDI: 2,
  ChairVirtual: 3,
  ChairPhysical: 4,
  SharedRemote: 5,
} as const;
export type InputSource = (typeof InputSource)[keyof typeof InputSource];

/** Such as `SharedRemote (5)`. */
export function describeSource(source: number): string {
  const [name = "an unknown source"] =
    Object.entries(InputSource).find(([, value]) => value === source) ?? [];
  return `${name} (${source})`;
}
