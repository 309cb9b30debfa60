export { InputSource, type ScalingParameters, type Stick, scaleJoystick, Zone, zoneOf } from "@bogie/luci";
