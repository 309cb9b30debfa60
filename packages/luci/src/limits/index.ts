export { CloudError, flattenCloud } from "./cloud.ts";
export { FULL_STICK_SPEEDS, LIMIT_PARAMETERS, type LimitParameters } from "./parameters.ts";
export { DEFAULT_SENSORS, SENSORS, type Sensor, ZoneLimits } from "./zone-limits.ts";
