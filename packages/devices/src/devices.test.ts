import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { parseDeviceAddress } from "./address.ts";
import { permissionAdvice } from "./open-errors.ts";
import { loadOptional } from "./optional.ts";
import { findUsbSerialPort } from "./usb.ts";

test.runIf(process.platform === "linux")(
  "finds a port by USB identity, and lists the candidates if it cannot",
  () => {
    const root = mkdtempSync(join(tmpdir(), "bogie-test-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    mkdirSync(join(root, "sys/class/tty"), { recursive: true });
    for (const [name, idVendor, idProduct, serial] of [
      ["ttyACM0", "cafe", "6001", "\x1b[2J"],
      ["ttyACM1", "16d0", "117e", "A1"],
      ["ttyACM2", "16d0", "117e", "B2"],
    ]) {
      const device = join(root, "sys/devices/usb1", `1-${name.at(-1)}`);
      mkdirSync(join(device, "1.0/tty", name), { recursive: true });
      symlinkSync(join(device, "1.0/tty", name), join(root, "sys/class/tty", name));
      for (const [file, text] of Object.entries({ idVendor, idProduct, serial })) {
        writeFileSync(join(device, file), `${text}\n`);
      }
    }
    const find = (address) => findUsbSerialPort(parseDeviceAddress(address), root);
    expect(find("usb:CAFE:6001")).toBe(join(root, "dev/ttyACM0"));
    expect(find("usb:16d0:117e:B2")).toBe(join(root, "dev/ttyACM2"));
    expect(() => find("usb:16d0:117e")).toThrow(/2 ports match .*:A1 at .*ttyACM1, .*:B2 at .*ttyACM2/);
    expect(() => find("usb:0403:6001")).toThrow("is not plugged in; found usb:cafe:6001:?[2J at");
  },
);

test("a permission error says which group to join", () => {
  const advice = (gid, mode) => permissionAdvice({ gid, mode }, "root:x:0:\nuucp:x:986:pi\n");
  expect(advice(986, 0o660)).toContain("sudo usermod -aG uucp $USER");
  expect(advice(20, 0o660)).toContain("--group-add 20");
  for (const text of [advice(0, 0o660), advice(986, 0o600)]) expect(text).toContain("udev rule");
});

test("a missing native package is named, with its remedy, on one line", async () => {
  const missing = () => Promise.reject(new Error("Cannot find module 'can.node'\nRequire stack:"));
  await expect(loadOptional("socketcan", missing)).rejects.toThrow(/^.*socketcan .*can\.node.*g\+\+.*$/);
});
