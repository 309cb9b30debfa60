/** Matches every key below. They name no ROS domain, as routers have none, and the `@` hides them from wildcards. */
export const PROBE_KEYS = "@bogie_link/**";

/** The Zenoh keys on which `bogie router` answers, by its Zenoh id. */
export const probeKey = (routerId: string, what: "about" | "time" | "nudge"): string =>
  `@bogie_link/${routerId}/${what}`;
