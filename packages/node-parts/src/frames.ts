import type { ParameterSpec } from "@bogie/service";

/** A parameter that names a coordinate frame. A leading slash, which files from ROS 1 have, is dropped. */
export function frameParameter(
  frame: string,
  description: string,
): Omit<ParameterSpec, "default"> & { readonly default: string } {
  return {
    default: frame,
    description,
    normalizeText: (text) => text.replace(/^\//, ""),
    checkText: (text) => (text === "" ? "must name a frame" : undefined),
  };
}
