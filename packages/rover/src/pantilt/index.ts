export { Aim, type AimParameters, DEFAULT_AIM_PARAMETERS, type DPad } from "./aim.ts";
export { Board, type Fix, PROTOCOLS, type Protocol, type ProtocolSetting, type Readings } from "./board.ts";
export type { Move } from "./lines.ts";
