// Copies the given folder of generated modules into this project, and prints a message's round trip as JSON.
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";

const folder = new URL("interfaces/", import.meta.url);
cpSync(process.argv[2], fileURLToPath(folder), { recursive: true });
const { Waypoint } = await import(new URL("rover_msgs.mjs", folder));

const bytes = Waypoint.encode({ label: "gate", position: { x: 1.5, y: -2 }, action: Waypoint.DRIVE_THROUGH });
console.log(JSON.stringify({ hex: Buffer.from(bytes).toString("hex"), decoded: Waypoint.decode(bytes) }));
