"""Serialises and deserialises with rclpy. It never calls rclpy.init, so it opens no socket.

In the JSON, 64-bit integers, NaN, the infinities and negative zero are strings.
"""

import importlib
import math

import remote
from rclpy.serialization import deserialize_message, serialize_message
from rosidl_parser.definition import AbstractGenericString, AbstractNestedType, NamespacedType

SPECIAL_FLOATS = {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity", "-0.0": "-0"}


def find_class(*parts):
    package, kind, name = parts
    interface = name.split("_")[0]
    module = importlib.import_module(
        getattr(importlib.import_module(f"{package}.{kind}"), interface).__module__
    )
    return getattr(module, name)


def fields(cls):
    return zip(cls.get_fields_and_field_types(), cls.SLOT_TYPES, strict=True)


def build(kind, value):
    if isinstance(kind, AbstractNestedType):
        return [build(kind.value_type, item) for item in value]
    if isinstance(kind, NamespacedType):
        cls = find_class(*kind.namespaced_name())
        return cls(**{name: build(slot, value[name]) for name, slot in fields(cls)})
    if isinstance(kind, AbstractGenericString):
        return value
    convert = {"float": float, "double": float, "boolean": bool, "octet": lambda byte: bytes([byte])}
    return convert.get(kind.typename, int)(value)


def plain(kind, value):
    if isinstance(kind, AbstractNestedType):
        return [plain(kind.value_type, item) for item in value]
    if isinstance(kind, NamespacedType):
        return {name: plain(slot, getattr(value, name)) for name, slot in fields(type(value))}
    if isinstance(kind, AbstractGenericString) or kind.typename == "boolean":
        return value
    if kind.typename in ("float", "double"):
        number = float(value)
        return number if math.isfinite(number) and number else SPECIAL_FLOATS.get(repr(number), 0)
    if kind.typename == "octet":
        return value[0]
    return str(value) if kind.typename.endswith("64") else int(value)


def named(type_name):
    *namespaces, name = type_name.split("/")
    return NamespacedType(namespaces, name)


class Serialiser:
    def interfaces(self):
        """The names of the installed test_msgs interfaces."""
        return [
            f"test_msgs/{kind}/{name}"
            for kind in ("msg", "srv", "action")
            for name in dir(importlib.import_module(f"test_msgs.{kind}"))
            if name[0].isupper() and "_" not in name
        ]

    def default(self, type_name):
        return plain(named(type_name), find_class(*type_name.split("/"))())

    def write(self, type_name, values):
        return [serialize_message(build(named(type_name), value)).hex() for value in values]

    def read(self, type_name, payloads):
        cls = find_class(*type_name.split("/"))
        return [plain(named(type_name), deserialize_message(bytes.fromhex(cdr), cls)) for cdr in payloads]


if __name__ == "__main__":
    remote.serve(Serialiser())
