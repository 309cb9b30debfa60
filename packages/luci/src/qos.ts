/** The QoS of every topic of LUCI's own node. */
export const LUCI_QOS = { depth: 1 } as const;

/** That of the topics which it publishes only when their value changes, such as the override button. */
export const LUCI_LATCHED_QOS = { depth: 1, durability: "transient_local" } as const;
