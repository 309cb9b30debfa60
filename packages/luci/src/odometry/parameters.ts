import type { ParameterSpecs } from "@bogie/core/parameter-specs";

export interface OdometryParameters {
  wheel_circumference: number;
  wheel_base: number;
  gear_ratio: number;
  encoder_signs: readonly number[];
  pose_covariance_diagonal: readonly number[];
  twist_covariance_diagonal: readonly number[];
}

const variances = (value: readonly number[], what: string) => ({
  default: value,
  length: 6,
  min: 0,
  max: 1e9,
  description: `Variances of the ${what} along and about x, y and z`,
});

/** The geometry is that of the chair in the tests of LUCI's encoder library. */
export const ODOMETRY_PARAMETERS: ParameterSpecs<OdometryParameters> = {
  wheel_circumference: { default: 1.0373, min: 0.05, max: 10, description: "Of a drive wheel, m" },
  wheel_base: { default: 0.5065, min: 0.05, max: 5, description: "Between the drive wheels, m" },
  gear_ratio: { default: 2.38462, min: 0.01, max: 1000, description: "Encoder turns per wheel turn" },
  encoder_signs: {
    default: [-1, 1],
    length: 2,
    choices: [1, -1],
    min: -1,
    max: 1,
    description: "For [left, right]: 1 if the angle counts up going forward, else -1",
  },
  pose_covariance_diagonal: variances([0.001, 0.001, 1e6, 1e6, 1e6, 0.01], "pose"),
  twist_covariance_diagonal: variances([0.001, 0.001, 1e6, 1e6, 1e6, 0.01], "twist"),
};
