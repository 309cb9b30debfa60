# Where the rover differs from ../robot/navigation.yaml. These suit the simulator: measure your rover.
controller_server:
  ros__parameters:
    FollowPath: { desired_linear_vel: 0.2, lookahead_dist: 1.5, rotate_to_heading_angular_vel: 0.5 }

local_costmap:
  local_costmap:
    ros__parameters: { width: 8, height: 8, robot_radius: 0.8, inflation_layer.inflation_radius: 1.5 }

global_costmap:
  global_costmap:
    ros__parameters: { robot_radius: 0.8, inflation_layer.inflation_radius: 1.5 }
