import { init } from "bogie";
import { DiagnosticUpdater } from "bogie/diagnostics";

const node = (await init()).createNode("power");
const volts = 21.5;

const updater = new DiagnosticUpdater(node, { hardwareId: "pack0" });
updater.add("battery", () => ({ level: volts < 22 ? "warn" : "ok", values: { volts } }));
