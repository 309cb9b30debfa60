# Recorded from 6d05f94 by test/released/record.ts. Do not edit.

packages:
  bag: [black_box_node]
  demo_nodes: [add_two_ints_server, listener, talker]
  diff_drive_controller: [diff_drive_controller]
  drive: [drive_control_node, drive_firmware_node, drive_odometry_node, pantilt_control_node]
  gamepad: [gamepad_node]
  joint_state_publisher: [joint_state_publisher]
  joint_state_publisher_gui: [joint_state_publisher_gui]
  joy: [joy_node]
  luci:
    [
      luci_camera_info_node,
      luci_cmd_vel_node,
      luci_frames_node,
      luci_imu_node,
      luci_odometry_node,
      luci_scaling_node,
      luci_teleop_node,
      luci_zone_limits_node,
    ]
  rmw_zenoh_cpp: [rmw_zenohd]
  robot: [wheel_link]
  robot_localization: [ekf_node]
  robot_state_publisher: [robot_state_publisher]
  rplidar_ros: [rplidar_composition, rplidar_node]
  sim: [chair_sim, robot_sim, rover_camera, rover_sim]
  station: [foxglove, station]
  teleop_twist_joy: [teleop_node]
  teleop_twist_keyboard: [teleop_twist_keyboard]
  tf2_ros: [static_transform_publisher, tf2_echo]
  tf2_tools: [view_frames]
  turtle_tf2_py: [turtle_tf2_broadcaster, turtle_tf2_listener]
  turtlesim: [turtle_teleop_key, turtlesim_node]
  twist_mux: [twist_mux]
  xacro: [xacro]
launchFiles:
  sim rover.launch.ts:
    gear_rpm: ""
    throttle_rate: ""
    coast_rate: ""
    downshift_rate: ""
    smoothing_time: ""
    deadzone: ""
    pivot_rpm: ""
    publish_rate: ""
    input_timeout: ""
    require_operator: ""
    cmd_vel_timeout: ""
    wheel_radius: ""
    track_width: ""
    motor_turns_per_wheel_turn: ""
    wheel_signs: ""
    steering_offsets: ""
    command_timeout: ""
    acceleration_limit: ""
    braking_limit: ""
    bus_silence: ""
    supply_voltage: ""
    speed: ""
    swap_axes: ""
    invert_pan: ""
    invert_tilt: ""
  robot robot.launch.ts:
    sim: "true"
    params_file: ""
    urdf: ""
    without: ""
    map: ""
    start_pose: ""
    seed: ""
    noise: ""
    rate: ""
    paused: ""
  turtlesim multisim.launch.py: {}
  turtle_tf2_py turtle_tf2_demo.launch.py:
    target_frame: turtle1
