export { CALIBRATION_PARAMETERS, Calibration, type CalibrationParameters } from "./calibration.ts";
export { KeyboardStick, STICK_KEY_HELP } from "./keyboard.ts";
export { type Velocity, VelocityInput } from "./velocity-input.ts";
