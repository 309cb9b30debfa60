"""An slcan adapter that uses python-can's framing, on a pseudo-terminal with a symlink at argv[1].

It prints each frame as `020#70fe`, and `open` for each whole set-up. It takes the same frames on
standard input, and also `junk`, `stall` and `resume`.
"""

import os
import select
import sys
import tty

import can
from can.interfaces.slcan import slcanBus


class Adapter(slcanBus):
    """python-can's framing on the master side of a terminal, which pyserial cannot open by name."""

    def __init__(self, master):
        self.master = master
        self.line = None
        super().__init__("loop://", sleep_after_open=0)

    def open(self):
        pass

    def close(self):
        pass

    def _write(self, string):
        os.write(self.master, string.encode() + self.LINE_TERMINATOR)

    def _read(self, timeout):
        return self.line

    def parse(self, line):
        self.line = line.decode() + "\r"
        return self._recv_internal(0)[0]


def set_up_of_python_can():
    """What python-can itself sends to start an adapter at 500 kbit/s. The repeated `O` is dropped."""
    with slcanBus("loop://", bitrate=500_000, sleep_after_open=0) as bus:
        port = bus.serialPortOrig
        return list(dict.fromkeys(port.read(port.in_waiting).split()))


def obey(command):
    if command == "junk":
        adapter.send(can.Message(arbitration_id=0x20, is_extended_id=True))
        adapter.send(can.Message(arbitration_id=0x20, is_extended_id=False, is_remote_frame=True))
        os.write(master, b"\at0202ZZ00\rt020870FE\r" + b"x" * 1000 + b"\r")
    elif "#" in command:
        identifier, data = command.split("#")
        adapter.send(
            can.Message(arbitration_id=int(identifier, 16), data=bytes.fromhex(data), is_extended_id=False)
        )
    else:
        sources[:] = [0] if command == "stall" else [0, master]
        print(command, file=sys.stderr, flush=True)


def hear(line):
    recent[:] = [*recent, line][-len(set_up) :]
    if recent == set_up:
        print("open", flush=True)
    try:
        message = adapter.parse(line)
    except (ValueError, IndexError):
        return  # The line that a flush cut short.
    if message:
        print(f"{message.arbitration_id:03x}#{message.data.hex()}", flush=True)


master, slave = os.openpty()
tty.setraw(slave)
adapter = Adapter(master)
set_up = set_up_of_python_can()
recent = []
sources = [0, master]
partial = {0: b"", master: b""}
os.symlink(os.ttyname(slave), sys.argv[1] + ".new")
os.replace(sys.argv[1] + ".new", sys.argv[1])
while True:
    source = select.select(sources, [], [])[0][0]
    chunk = os.read(source, 65536)
    if not chunk:
        break
    *lines, partial[source] = (partial[source] + chunk).split(b"\r" if source else b"\n")
    for line in lines:
        if source:
            hear(line)
        else:
            obey(line.decode())
