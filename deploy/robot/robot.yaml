# The course robot's nodes, simulated or real. `bogie launch robot bringup.launch.ts` opens the ports below.
# docs/robots/course-robot.md lists the other parameters.
robot_state_publisher:
  ros__parameters:
    publish_frequency: 20.0

wheel_link:
  ros__parameters:
    port: /dev/ttyUSB0

rplidar_node:
  ros__parameters:
    serial_port: /dev/ttyUSB1
    frame_id: laser_link
    # slam_toolbox needs the same angles in every scan.
    angle_compensate: true

diff_drive_controller:
  ros__parameters:
    left_wheel_names: [wheel_left_joint]
    right_wheel_names: [wheel_right_joint]
    wheel_separation: 0.17
    wheel_radius: 0.033
    base_frame_id: base_footprint
    # The EKF broadcasts the odometry transform instead.
    enable_odom_tf: false
    # The board reports at 20 Hz.
    update_rate: 20.0
    velocity_rolling_window_size: 2
    pose_covariance_diagonal: [0.001, 0.001, 0.001, 0.001, 0.001, 0.01]
    twist_covariance_diagonal: [0.001, 0.001, 0.001, 0.001, 0.001, 0.01]
    linear.x: { max_velocity: 1.0, min_velocity: -0.5, max_acceleration: 0.8 }
    angular.z: { max_velocity: 1.7, max_acceleration: 1.5 }

twist_mux:
  ros__parameters:
    topics:
      navigation: { topic: cmd_vel, timeout: 0.5, priority: 10 }
      keys: { topic: cmd_vel_keys, timeout: 0.5, priority: 50 }
      pad: { topic: cmd_vel_joy, timeout: 0.5, priority: 100 }
    locks:
      hold: { topic: hold, timeout: 0.0, priority: 255 }

teleop_twist_joy_node:
  ros__parameters:
    # The left stick, while the right shoulder button is held.
    axis_linear.x: 1
    axis_angular.yaw: 0
    scale_angular.yaw: 1.0

ekf_filter_node:
  ros__parameters:
    frequency: 30.0
    sensor_timeout: 0.25
    two_d_mode: true
    base_link_frame: base_footprint
    # Speeds from the wheels, and the heading from the IMU.
    odom0: odom
    odom0_config:
      [false, false, false, false, false, false, true, true, false, false, false, true, false, false, false]
    imu0: imu/out
    imu0_config:
      [false, false, false, false, false, true, false, false, false, false, false, false, false, false, false]
    imu0_relative: true
