import { runVerbs } from "../support/verb.ts";
import { verb } from "./verb.ts";

export { verb as command };

export const main = (args: readonly string[]): Promise<number> => runVerbs("bogie replay", verb, args);
