launch:
  - arg: { name: robot, default: rover, description: The namespace }
  - push_ros_namespace: { namespace: $(var robot) }
  - node: { pkg: demo_nodes, exec: talker, respawn: "true" }
  - node: { pkg: demo_nodes, exec: listener }
