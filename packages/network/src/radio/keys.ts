// Routers belong to no ROS domain, and `@` keeps these out of every wildcard.
export const PROBE_KEYS = "@bogie_link/**";

/** Where `bogie router` answers, by its Zenoh id. */
export const probeKey = (routerId: string, what: "about" | "time" | "nudge"): string =>
  `@bogie_link/${routerId}/${what}`;
