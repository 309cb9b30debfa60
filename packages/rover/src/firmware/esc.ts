// What the wheel motor controllers (ESCs) report, and the limits that their firmware imposes.

export const EscFault = {
  controlLoopOverrun: 0x01,
  overVoltage: 0x02,
  underVoltage: 0x04,
  overTemperature: 0x08,
  startFailed: 0x10,
  speedFeedback: 0x20,
  overCurrent: 0x40,
  softwareError: 0x80,
  driverProtection: 0x400,
} as const;

export const EscState = {
  idle: 0,
  aligning: 2,
  start: 4,
  run: 6,
  stop: 8,
  faultPresent: 10,
  faultOver: 11,
  inrushWait: 12,
  bootstrapCharge: 16,
  offsetCalibration: 17,
  switchOver: 19,
  waitForStop: 20,
} as const;

export const ESC_MAX_RPM = 3200;
/** A slower command counts as zero. */
export const ESC_MIN_RPM = 50;
/** The most that one frame changes a running motor's setpoint. */
export const ESC_RPM_PER_FRAME = 200;
/** A 3.3 V range in 16 bits, across a 3 mΩ shunt with an amplifier gain of 9.14. */
export const ESC_AMPERES_PER_COUNT: number = 3.3 / (65536 * 0.003 * 9.14);
/** The voltage count at which the phase amplitude would equal the supply. */
export const ESC_VOLTAGE_FULL_SCALE: number = Math.sqrt(3) * 32768;

const inWords = (name: string): string => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** The name of a state code, such as "fault over". */
export function stateName(code: number): string {
  const [name] = Object.entries(EscState).find(([, known]) => known === code) ?? [];
  if (name) return inWords(name);
  return Number.isNaN(code) ? "unknown" : `state ${code}`;
}

/** The names of the bits set in a fault word, such as "over voltage". */
export function faultNames(bits: number): string[] {
  const known = Object.entries(EscFault).filter(([, bit]) => bits & bit);
  const names = known.map(([name]) => inWords(name));
  const unknown = known.reduce((rest, [, bit]) => rest & ~bit, bits);
  return unknown === 0 ? names : [...names, `unknown fault 0x${(unknown >>> 0).toString(16)}`];
}
