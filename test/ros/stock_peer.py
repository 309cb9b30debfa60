"""A stock rclpy node that tests control through remote.py. Usage: stock_peer.py NAME [--ros-args ...]."""

import inspect
import sys
import threading

import rclpy
import remote
from rclpy import qos as profiles
from rclpy.duration import Duration
from rclpy.service_introspection import ServiceIntrospectionState
from rosidl_runtime_py import message_to_ordereddict, set_message_fields
from rosidl_runtime_py.utilities import get_message, get_service


def make_qos(preset="services_default", **changes):
    profile = profiles.QoSPresetProfiles.get_from_short_key(preset)
    policies = {name[1:]: getattr(profile, name) for name in profile.__slots__}
    for name, value in changes.items():
        policies[name] = (
            Duration(nanoseconds=value * 10**6) if isinstance(policies[name], Duration) else value
        )
    return profiles.QoSProfile(**policies)


def fill(message, fields):
    set_message_fields(message, fields)
    return message


class Peer:
    def __init__(self, node):
        self.node = node
        self.publishers = {}
        self.clients = {}
        self.heard = {}

    def advertise(self, type_name, topic, qos=None):
        self.publishers[topic] = self.node.create_publisher(
            get_message(type_name), topic, make_qos(**qos or {})
        )

    def publish(self, topic, messages):
        publisher = self.publishers[topic]
        for fields in messages:
            publisher.publish(fill(publisher.msg_type(), fields))

    def subscribe(self, type_name, topic, qos=None):
        heard = self.heard[topic] = []

        def note(message):
            heard.append(message_to_ordereddict(message))

        self.node.create_subscription(get_message(type_name), topic, note, make_qos(**qos or {}))

    def received(self, topic):
        return self.heard[topic]

    def relay(self, type_name, source, target, qos=None):
        self.advertise(type_name, target, qos)
        publisher = self.publishers[target]
        self.node.create_subscription(
            publisher.msg_type, source, lambda m: publisher.publish(m), make_qos(**qos or {})
        )

    def endpoints(self, topic):
        found = self.node.get_publishers_info_by_topic(topic) + self.node.get_subscriptions_info_by_topic(
            topic
        )
        return [{"node": e.node_name, "gid": bytes(e.endpoint_gid).hex(), "text": str(e)} for e in found]

    def nodes(self):
        return sorted(self.node.get_fully_qualified_node_names())

    def serve(self, service):
        """Adds two integers, and never answers if the first is negative."""

        async def add(request, response):
            if request.a < 0:
                self.node.get_logger().info("holding a request")
                await rclpy.Future()
            response.sum = request.a + request.b
            return response

        kind = get_service("example_interfaces/srv/AddTwoInts")
        server = self.node.create_service(kind, service, add, qos_profile=make_qos(depth=100))
        server.configure_introspection(self.node.get_clock(), make_qos(), ServiceIntrospectionState.CONTENTS)

    def ready(self, type_name, service):
        if service not in self.clients:
            self.clients[service] = self.node.create_client(
                get_service(type_name), service, qos_profile=make_qos(depth=100)
            )
        return self.clients[service].service_is_ready()

    async def call(self, service, requests):
        """Sends all the requests before it waits for any response."""
        client = self.clients[service]
        futures = [client.call_async(fill(client.srv_type.Request(), fields)) for fields in requests]
        return [message_to_ordereddict(await future) for future in futures]

    def declare(self, values):
        self.node.declare_parameters("", list(values.items()))

    def warn(self, text):
        self.node.get_logger().warning(text)

    def debug(self, text):
        self.node.get_logger().debug(text)

    def now(self):
        return self.node.get_clock().now().nanoseconds / 1e9


def main():
    rclpy.init()
    peer = Peer(rclpy.create_node(sys.argv[1], enable_logger_service=True))
    executor = rclpy.get_global_executor()

    async def run(number, name, arguments):
        result = getattr(peer, name)(**arguments)
        remote.answer(number, await result if inspect.isawaitable(result) else result)

    def read():
        for command in remote.commands():
            executor.create_task(run, *command)

    threading.Thread(target=read, daemon=True).start()
    try:
        rclpy.spin(peer.node, executor)
    except (KeyboardInterrupt, rclpy.executors.ExternalShutdownException):
        pass


if __name__ == "__main__":
    main()
