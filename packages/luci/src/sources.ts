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

/** The two sources that a client sets and removes by a service. The chair selects the others itself. */
export type RemoteSource = typeof InputSource.AutonomousRemote | typeof InputSource.SharedRemote;

export const REMOTE_SOURCES: readonly RemoteSource[] = [
  InputSource.AutonomousRemote,
  InputSource.SharedRemote,
];

export const isRemote = (source: number | undefined): source is RemoteSource =>
  REMOTE_SOURCES.some((remote) => remote === source);

/** The chair's `std_srvs/srv/Empty` service that sets or removes a source. */
export const sourceService = (verb: "set" | "remove", source: RemoteSource): string =>
  `luci/${verb}_${source === InputSource.AutonomousRemote ? "auto" : "shared"}_remote_input`;

/** Such as `SharedRemote (5)`. */
export function describeSource(source: number): string {
  const entry = Object.entries(InputSource).find(([, value]) => value === source);
  const name = entry?.[0] ?? "an unknown source";
  return `${name} (${source})`;
}
