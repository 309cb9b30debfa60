import { loadNetworkCheck, loadWheelCheck } from "./executables.ts";

/** Without options, `bogie doctor` checks the network. Every option belongs to the rover's wheel check. */
export async function main(args: readonly string[]): Promise<number> {
  const check = await (args.length === 0 ? loadNetworkCheck() : loadWheelCheck());
  return check.main(args);
}
