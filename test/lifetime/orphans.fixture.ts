import { supervise } from "@bogie/process";

const start = (name: string, script: string) =>
  supervise({ name, command: "sh", args: ["-c", script], ready: /up/, graceMs: 1000 }).ready;

await start("polite", `trap 'touch "${process.argv[2]}"; exit' INT; echo up; while :; do sleep 0.1; done`);
await start("deaf, with a child", "trap '' INT TERM; sleep 60 & echo up; wait");
console.log("all started");
