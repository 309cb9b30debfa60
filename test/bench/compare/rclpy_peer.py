"""rclpy's side of protocol.js. Usage: rclpy_peer.py echo|drive|talk"""

import sys
import time
from array import array

import rclpy
from rclpy.executors import SingleThreadedExecutor
from rclpy.qos import HistoryPolicy, QoSProfile
from std_msgs.msg import UInt8MultiArray

KEEP_ALL = QoSProfile(history=HistoryPolicy.KEEP_ALL)
PATIENCE = 1.0

role = sys.argv[1]
rclpy.init()
node = rclpy.create_node(role)
executor = SingleThreadedExecutor()
executor.add_node(node)


def publisher(topic, qos=10):
    return node.create_publisher(UInt8MultiArray, topic, qos).publish


def subscribe(topic, callback, qos=10):
    node.create_subscription(UInt8MultiArray, topic, callback, qos)


def message(data):
    return UInt8MultiArray(data=array("B", data))


def wait(is_done, patience=PATIENCE):
    deadline = time.perf_counter() + patience
    while not is_done() and time.perf_counter() < deadline:
        executor.spin_once(PATIENCE)
    return bool(is_done())


def talk():
    send, chatter = publisher("chatter"), message(bytes(64))
    node.create_timer(0.001, lambda: send(chatter))
    executor.spin()


def echo():
    from nav_msgs.srv import SetMap

    ack, count, heard_at = publisher("ack", KEEP_ALL), 0, 0.0

    def on_flood(flood):
        nonlocal count
        count += 1
        if flood.data[0] == 1:
            ack(message(count.to_bytes(2, "little")))
            count = 0

    def on_chatter(_):
        nonlocal heard_at
        if time.perf_counter() - heard_at > 0.1:
            print("= heard", flush=True)
        heard_at = time.perf_counter()

    subscribe("ping", publisher("pong"))
    subscribe("flood", on_flood, KEEP_ALL)
    subscribe("chatter", on_chatter)
    node.create_service(SetMap, "call", lambda _, response: response)
    print("= ready", flush=True)
    executor.spin()


def round_trips(trip, hz, seconds):
    times, lost, start = [], 0, time.perf_counter()
    while (sent_at := time.perf_counter()) - start < seconds:
        if trip():
            times.append(round((time.perf_counter() - sent_at) * 1e6, 1))
        else:
            lost += 1
        if hz:
            time.sleep(max(0, start + (len(times) + lost) / hz - time.perf_counter()))
    return [lost, *times]


def flood(send, acks, size, seconds):
    plain, last, window = message(bytes(size)), message(b"\1" * size), max(2, min(250, 4_000_000 // size))
    sent, unanswered, received, start = 0, 0, 0, time.perf_counter()
    acks.clear()
    while unanswered or time.perf_counter() - start < seconds:
        while unanswered < 2 and time.perf_counter() - start < seconds:
            for index in range(1, window + 1):
                send(plain if index < window else last)
            unanswered, sent = unanswered + 1, sent + window
        if unanswered and wait(lambda: acks, 10 * PATIENCE):
            received += int.from_bytes(acks.pop(0).data, "little")
        unanswered = max(0, unanswered - 1)
    return [sent - received, received / (time.perf_counter() - start)]


def drive():
    from nav_msgs.srv import SetMap

    pongs, acks, client = [], [], node.create_client(SetMap, "call")
    ping, send = publisher("ping"), publisher("flood", KEEP_ALL)
    subscribe("pong", lambda pong: pongs.append(pong))
    subscribe("ack", lambda ack: acks.append(ack), KEEP_ALL)

    def measure(kind, size, hz, seconds):
        data, request = message(bytes(size)), SetMap.Request()
        request.map.data = array("b", bytes(size))

        def topic():
            pongs.clear()
            ping(data)
            return wait(lambda: pongs)

        if kind == "flood":
            return flood(send, acks, size, seconds)
        return round_trips(
            topic if kind == "topic" else lambda: wait(client.call_async(request).done), hz, seconds
        )

    print("= ready", flush=True)
    for line in sys.stdin:
        kind, size, hz, seconds = line.split()
        print("=", *measure(kind, int(size), float(hz), float(seconds)), flush=True)


{"echo": echo, "drive": drive, "talk": talk}[role]()
