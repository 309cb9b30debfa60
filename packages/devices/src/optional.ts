import { reasonOf } from "./reconnecting.ts";

const REMEDIES = {
  serialport: "Install Bogie again with its optional dependencies",
  socketcan:
    "It is compiled when Bogie is installed, on Linux only: install g++, make and python3, then Bogie again",
};

/** Native packages load only when a device asks for them, so that Bogie installs and runs where they cannot. */
export function loadOptional<Module>(
  name: keyof typeof REMEDIES,
  load: () => Promise<Module>,
): Promise<Module> {
  return load().catch((cause) => {
    const [why] = reasonOf(cause).split("\n");
    throw new Error(`the optional package ${name} did not load (${why}). ${REMEDIES[name]}`, { cause });
  });
}
