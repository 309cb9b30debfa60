export { type Control, type ControlModel, Ekf, type Estimate, type FilterSettings } from "./ekf.ts";
export { type Measurement, poseMeasurement } from "./measurement.ts";
export { type FrameLookup, Sensor, type SensorSettings } from "./sensor.ts";
export { DEFAULT_PROCESS_NOISE, STATE_SIZE, toOdometry } from "./state.ts";
