/** The QoS of every topic of LUCI's own node. */
export const LUCI_QOS = { depth: 1 } as const;

/** The QoS of the topics that LUCI's node publishes only when their value changes, such as the override button. */
export const LUCI_LATCHED_QOS = { depth: 1, durability: "transient_local" } as const;
