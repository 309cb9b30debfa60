import { createMain, type Main } from "@bogie/service/command/verb";
import { verb } from "./verb.ts";

export { verb as command };

export const main: Main = createMain("bogie replay", verb);
