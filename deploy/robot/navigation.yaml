# Stock slam_toolbox and Nav2 for the course robot. Parameters that are not listed keep their stock defaults.
navigation_manager:
  ros__parameters:
    autostart: true
    # By default slam_toolbox keeps no bond (a heartbeat) with the lifecycle manager.
    bond_timeout: 0.0
    node_names: [slam_toolbox, planner_server, controller_server, behavior_server, bt_navigator]

slam_toolbox:
  ros__parameters:
    mode: mapping
    base_frame: base_footprint
    scan_topic: /scan
    max_laser_range: 12.0
    minimum_travel_distance: 0.1
    minimum_travel_heading: 0.2

bt_navigator:
  ros__parameters:
    robot_base_frame: base_footprint
    odom_topic: /odom

behavior_server:
  ros__parameters:
    robot_base_frame: base_footprint

controller_server:
  ros__parameters:
    controller_frequency: 10.0
    controller_plugins: [FollowPath]
    FollowPath:
      plugin: nav2_regulated_pure_pursuit_controller::RegulatedPurePursuitController
      desired_linear_vel: 0.25
      lookahead_dist: 0.4
      rotate_to_heading_angular_vel: 1.0
      max_angular_accel: 1.5

local_costmap:
  local_costmap:
    ros__parameters:
      global_frame: odom
      robot_base_frame: base_footprint
      rolling_window: true
      width: 3
      height: 3
      resolution: 0.05
      robot_radius: 0.16
      plugins: [obstacle_layer, inflation_layer]
      obstacle_layer:
        plugin: nav2_costmap_2d::ObstacleLayer
        observation_sources: scan
        scan: { topic: /scan, data_type: LaserScan, marking: true, clearing: true, max_obstacle_height: 2.0 }
      inflation_layer: { plugin: "nav2_costmap_2d::InflationLayer", inflation_radius: 0.4 }

global_costmap:
  global_costmap:
    ros__parameters:
      robot_base_frame: base_footprint
      robot_radius: 0.16
      track_unknown_space: true
      plugins: [static_layer, inflation_layer]
      static_layer: { plugin: "nav2_costmap_2d::StaticLayer", map_subscribe_transient_local: true }
      inflation_layer: { plugin: "nav2_costmap_2d::InflationLayer", inflation_radius: 0.4 }
