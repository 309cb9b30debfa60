"""Prints, as JSON, what stock xacro and pytransform3d make of a file: its tags, and each link's pose."""

import json
import sys
from xml.etree import ElementTree

import xacro
from pytransform3d.urdf import UrdfTransformManager


def tree(element):
    attributes = {name: value for name, value in element.attrib.items()}
    return [element.tag, attributes, [tree(child) for child in element]]


path, root, arguments, configurations = sys.argv[1], sys.argv[2], *map(json.loads, sys.argv[3:5])
text = xacro.process_file(path, mappings=arguments).toxml()
robot = ElementTree.fromstring(text)
manager = UrdfTransformManager()
manager.load_urdf(text)
poses = []
for positions in configurations:
    for joint, position in positions.items():
        manager.set_joint(joint, position)
    links = [link.get("name") for link in robot.findall("link")]
    poses.append({link: manager.get_transform(link, root).tolist() for link in links})
print(json.dumps({"tree": tree(robot), "poses": poses}))
