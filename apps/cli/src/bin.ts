#!/usr/bin/env node
import { exitWith } from "@bogie/service/exit";
import { main } from "./index.ts";

// A closed pipe must not crash the process. A running app has its own listener, and shuts down in order.
for (const output of [process.stdout, process.stderr]) output.on("error", () => {});

await exitWith(await main(process.argv.slice(2)));
