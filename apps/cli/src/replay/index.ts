import { runVerbs } from "@bogie/service/command/verb";
import { verb } from "./verb.ts";

export { verb as command };

export const main = (args: readonly string[]): Promise<number> => runVerbs("bogie replay", verb, args);
