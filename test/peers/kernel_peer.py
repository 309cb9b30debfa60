"""Simulates CAN boards and gamepads through the kernel, using only Python's standard library.

Each line of standard input is a JSON list: a function's name, then its arguments. It is answered with `done`.
Frames heard on any CAN interface are printed as `020#70fe`.
"""

import fcntl
import json
import os
import select
import socket
import struct

EV_KEY, EV_ABS, EV_MSC = 1, 3, 4
MSC_TIMESTAMP = 5
INPUT_PROP_ACCELEROMETER = 6
UI_DEV_CREATE = 0x5501
UI_SET_EVBIT, UI_SET_KEYBIT, UI_SET_ABSBIT = 0x40045564, 0x40045565, 0x40045567
UI_SET_MSCBIT, UI_SET_PROPBIT = 0x40045568, 0x4004556E
CAN_FRAME = struct.Struct("=IB3x8s")

devices = {}
bus = socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW)
bus.bind(("",))


def send(interface, identifier, digits):
    data = bytes.fromhex(digits)
    bus.sendto(CAN_FRAME.pack(identifier, len(data), data), (interface,))


def plug(name, vendor, product, keys, axes):
    """`axes` holds [code, minimum, maximum]. A device without keys is a pad's motion sensors."""
    device = devices[name] = os.open("/dev/uinput", os.O_WRONLY)
    bits = [(UI_SET_EVBIT, EV_ABS), *((UI_SET_ABSBIT, axis[0]) for axis in axes)]
    if keys:
        bits += [(UI_SET_EVBIT, EV_KEY), *((UI_SET_KEYBIT, key) for key in keys)]
    else:
        bits += [
            (UI_SET_EVBIT, EV_MSC),
            (UI_SET_MSCBIT, MSC_TIMESTAMP),
            (UI_SET_PROPBIT, INPUT_PROP_ACCELEROMETER),
        ]
    for request, bit in bits:
        fcntl.ioctl(device, request, bit)
    least, most = [0] * 64, [0] * 64
    for code, low, high in axes:
        least[code], most[code] = low, high
    os.write(
        device, struct.pack("80s4HI256i", name.encode(), 3, vendor, product, 1, 0, *most, *least, *[0] * 128)
    )
    fcntl.ioctl(device, UI_DEV_CREATE)


def report(name, *reports):
    """Each report is a list of [type, code, value]. All are written at once."""
    events = [event for events in reports for event in [*events, [0, 0, 0]]]
    os.write(devices[name], b"".join(struct.pack("llHHi", 0, 0, *event) for event in events))


def unplug(name):
    os.close(devices.pop(name))


COMMANDS = {"send": send, "plug": plug, "report": report, "unplug": unplug}
partial = b""
print("done", flush=True)
while True:
    if bus in select.select([0, bus], [], [])[0]:
        identifier, length, data = CAN_FRAME.unpack(bus.recv(CAN_FRAME.size))
        print(f"{identifier:03x}#{data[:length].hex()}", flush=True)
        continue
    chunk = os.read(0, 65536)
    if not chunk:
        break
    *lines, partial = (partial + chunk).split(b"\n")
    for line in lines:
        command, *arguments = json.loads(line)
        COMMANDS[command](*arguments)
        print("done", flush=True)
