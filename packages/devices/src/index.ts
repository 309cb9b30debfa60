export { type DeviceAddress, parseDeviceAddress, type UsbIdentity } from "./address.ts";
export { type ByteLink, type ByteLinkOptions, openByteLink } from "./byte-link.ts";
export { type CanLink, type CanLinkOptions, openCanLink } from "./can-link.ts";
export { InputDevice, type Joystick, listJoysticks } from "./joystick.ts";
export type { LinkStatus } from "./reconnecting.ts";
export type { CanFrame } from "./slcan.ts";
export { formatUsb, listUsbSerialPorts, matchesUsb, type UsbSerialPort } from "./usb.ts";
