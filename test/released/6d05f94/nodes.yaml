# Recorded from 6d05f94 by test/released/record.ts. Do not edit.

bag black_box_node:
  /black_box_node:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /black_box_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /black_box_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /black_box_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /black_box_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /black_box_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /black_box_node/save std_srvs/srv/Trigger: reliable volatile keep_last automatic depth=10
      service /black_box_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /black_box_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /drive_control_status bogie/DriveControlStatus: reliable transient_local keep_last automatic depth=100
      subscription /drive_firmware_status bogie/DriveFirmwareStatus: reliable transient_local keep_last automatic depth=100
      subscription /emergency_stop std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
    parameters:
      extra_topics: string_array '[]', read-only
      folder: string '{state}/black_box', read-only
      memory_mb: double '16', read-only, from 1 to 200
      quota_mb: double '500', read-only, from 1 to 1000000
      seconds_after: double '3', read-only, from 0 to 60
      seconds_before: double '60', read-only, from 1 to 3600
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
demo_nodes add_two_ints_server:
  /add_two_ints_server:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /add_two_ints example_interfaces/srv/AddTwoInts: reliable volatile keep_last automatic depth=10
      service /add_two_ints_server/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /add_two_ints_server/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /add_two_ints_server/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /add_two_ints_server/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /add_two_ints_server/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /add_two_ints_server/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /add_two_ints_server/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
demo_nodes listener:
  /listener:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /listener/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /listener/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /listener/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /listener/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /listener/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /listener/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /listener/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /chatter std_msgs/msg/String: reliable volatile keep_last automatic depth=10
    parameters:
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
demo_nodes talker:
  /talker:
    endpoints:
      publisher /chatter std_msgs/msg/String: reliable volatile keep_last automatic depth=7
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /talker/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /talker/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /talker/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /talker/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /talker/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /talker/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /talker/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
diff_drive_controller diff_drive_controller --ros-args -p left_wheel_names:=[left] -p right_wheel_names:=[right] -p wheel_separation:=0.2 -p wheel_radius:=0.03:
  /diff_drive_controller:
    endpoints:
      publisher /diff_drive_controller/odom nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=10
      publisher /joint_states sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      publisher /wheel_commands sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=1
      service /diff_drive_controller/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /diff_drive_controller/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /diff_drive_controller/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /diff_drive_controller/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /diff_drive_controller/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /diff_drive_controller/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /diff_drive_controller/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /diff_drive_controller/cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
      subscription /diff_drive_controller/cmd_vel geometry_msgs/msg/TwistStamped: reliable volatile keep_last automatic depth=1
      subscription /wheel_states sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=10
    parameters:
      angular.z.has_acceleration_limits: bool 'true', read-only
      angular.z.has_jerk_limits: bool 'true', read-only
      angular.z.has_velocity_limits: bool 'true', read-only
      angular.z.max_acceleration: double 'NaN', read-only
      angular.z.max_acceleration_reverse: double 'NaN', read-only
      angular.z.max_deceleration: double 'NaN', read-only
      angular.z.max_deceleration_reverse: double 'NaN', read-only
      angular.z.max_jerk: double 'NaN', read-only
      angular.z.max_velocity: double 'NaN', read-only
      angular.z.min_jerk: double 'NaN', read-only
      angular.z.min_velocity: double 'NaN', read-only
      base_frame_id: string 'base_link', read-only
      cmd_vel_timeout: double '0.5', read-only, from 0 to 3600
      enable_odom_tf: bool 'true', read-only
      left_wheel_names: string_array '[left]', read-only
      left_wheel_radius_multiplier: double '1', read-only, from 0.01 to 100
      linear.x.has_acceleration_limits: bool 'true', read-only
      linear.x.has_jerk_limits: bool 'true', read-only
      linear.x.has_velocity_limits: bool 'true', read-only
      linear.x.max_acceleration: double 'NaN', read-only
      linear.x.max_acceleration_reverse: double 'NaN', read-only
      linear.x.max_deceleration: double 'NaN', read-only
      linear.x.max_deceleration_reverse: double 'NaN', read-only
      linear.x.max_jerk: double 'NaN', read-only
      linear.x.max_velocity: double 'NaN', read-only
      linear.x.min_jerk: double 'NaN', read-only
      linear.x.min_velocity: double 'NaN', read-only
      odom_frame_id: string 'odom', read-only
      open_loop: bool 'false', read-only
      pose_covariance_diagonal: double_array '[0, 0, 0, 0, 0, 0]', read-only
      position_feedback: bool 'true', read-only
      publish_limited_velocity: bool 'false', read-only
      publish_rate: double '50', read-only, from 0.1 to 1000
      right_wheel_names: string_array '[right]', read-only
      right_wheel_radius_multiplier: double '1', read-only, from 0.01 to 100
      start_type_description_service: bool 'true', read-only
      tf_frame_prefix: string '', read-only
      tf_frame_prefix_enable: bool 'true', read-only
      twist_covariance_diagonal: double_array '[0, 0, 0, 0, 0, 0]', read-only
      update_rate: double '50', read-only, from 5 to 1000
      use_sim_time: bool 'false'
      velocity_rolling_window_size: integer '10', read-only, from 1 to 1000
      wheel_radius: double '0.03', read-only, from 0.001 to 100
      wheel_separation: double '0.2', read-only, from 0.001 to 100
      wheel_separation_multiplier: double '1', read-only, from 0.01 to 100
diff_drive_controller diff_drive_controller --ros-args -p left_wheel_names:=[left] -p right_wheel_names:=[right] -p wheel_separation:=0.2 -p wheel_radius:=0.03 -p publish_limited_velocity:=true:
  /diff_drive_controller:
    endpoints:
      publisher /diff_drive_controller/cmd_vel_out geometry_msgs/msg/TwistStamped: reliable volatile keep_last automatic depth=10
      publisher /diff_drive_controller/odom nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=10
      publisher /joint_states sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      publisher /wheel_commands sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=1
      service /diff_drive_controller/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /diff_drive_controller/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /diff_drive_controller/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /diff_drive_controller/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /diff_drive_controller/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /diff_drive_controller/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /diff_drive_controller/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /diff_drive_controller/cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
      subscription /diff_drive_controller/cmd_vel geometry_msgs/msg/TwistStamped: reliable volatile keep_last automatic depth=1
      subscription /wheel_states sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=10
    parameters:
      angular.z.has_acceleration_limits: bool 'true', read-only
      angular.z.has_jerk_limits: bool 'true', read-only
      angular.z.has_velocity_limits: bool 'true', read-only
      angular.z.max_acceleration: double 'NaN', read-only
      angular.z.max_acceleration_reverse: double 'NaN', read-only
      angular.z.max_deceleration: double 'NaN', read-only
      angular.z.max_deceleration_reverse: double 'NaN', read-only
      angular.z.max_jerk: double 'NaN', read-only
      angular.z.max_velocity: double 'NaN', read-only
      angular.z.min_jerk: double 'NaN', read-only
      angular.z.min_velocity: double 'NaN', read-only
      base_frame_id: string 'base_link', read-only
      cmd_vel_timeout: double '0.5', read-only, from 0 to 3600
      enable_odom_tf: bool 'true', read-only
      left_wheel_names: string_array '[left]', read-only
      left_wheel_radius_multiplier: double '1', read-only, from 0.01 to 100
      linear.x.has_acceleration_limits: bool 'true', read-only
      linear.x.has_jerk_limits: bool 'true', read-only
      linear.x.has_velocity_limits: bool 'true', read-only
      linear.x.max_acceleration: double 'NaN', read-only
      linear.x.max_acceleration_reverse: double 'NaN', read-only
      linear.x.max_deceleration: double 'NaN', read-only
      linear.x.max_deceleration_reverse: double 'NaN', read-only
      linear.x.max_jerk: double 'NaN', read-only
      linear.x.max_velocity: double 'NaN', read-only
      linear.x.min_jerk: double 'NaN', read-only
      linear.x.min_velocity: double 'NaN', read-only
      odom_frame_id: string 'odom', read-only
      open_loop: bool 'false', read-only
      pose_covariance_diagonal: double_array '[0, 0, 0, 0, 0, 0]', read-only
      position_feedback: bool 'true', read-only
      publish_limited_velocity: bool 'true', read-only
      publish_rate: double '50', read-only, from 0.1 to 1000
      right_wheel_names: string_array '[right]', read-only
      right_wheel_radius_multiplier: double '1', read-only, from 0.01 to 100
      start_type_description_service: bool 'true', read-only
      tf_frame_prefix: string '', read-only
      tf_frame_prefix_enable: bool 'true', read-only
      twist_covariance_diagonal: double_array '[0, 0, 0, 0, 0, 0]', read-only
      update_rate: double '50', read-only, from 5 to 1000
      use_sim_time: bool 'false'
      velocity_rolling_window_size: integer '10', read-only, from 1 to 1000
      wheel_radius: double '0.03', read-only, from 0.001 to 100
      wheel_separation: double '0.2', read-only, from 0.001 to 100
      wheel_separation_multiplier: double '1', read-only, from 0.01 to 100
drive drive_control_node:
  /drive_control_node:
    endpoints:
      client /reset_emergency_stop std_srvs/srv/Trigger: reliable volatile keep_last automatic depth=10
      publisher /_drive_control_trace bogie/DriveControlTrace: best_effort volatile keep_last automatic depth=10
      publisher /acknowledge_faults std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /drive_control_status bogie/DriveControlStatus: reliable transient_local keep_last automatic depth=1
      publisher /drive_ping bogie/DrivePing: reliable volatile keep_last automatic depth=10
      publisher /drive_speed_input std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      publisher /drive_steering_input std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      publisher /emergency_stop std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /drive_control_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /drive_control_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /drive_control_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /drive_control_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /drive_control_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /drive_control_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /drive_control_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=10
      subscription /drive_firmware_status bogie/DriveFirmwareStatus: reliable transient_local keep_last automatic depth=10
      subscription /drive_input_copy bogie/DriveInputCopy: reliable volatile keep_last automatic depth=10
      subscription /drive_pong bogie/DrivePong: reliable volatile keep_last automatic depth=10
      subscription /emergency_stop std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
      subscription /gamepad_input_drive msg_srv_interface/msg/GamePadInput: reliable volatile keep_last automatic depth=1000
    parameters:
      cmd_vel_timeout: double '0.5', read-only, from 0.05 to 1
      coast_rate: double '10000', read-only, from 100 to 1000000
      deadzone: double '0.1', read-only, from 0 to 0.9
      diagnostic_updater.period: double '2', read-only
      downshift_rate: double '5000', read-only, from 100 to 1000000
      gear_rpm: double_array '[400, 800, 1200, 1600, 2000, 3200]', read-only, from 1 to 3200
      input_timeout: double '0.3', read-only, from 0.05 to 1
      motor_turns_per_wheel_turn: double '25', read-only, from 0.1 to 1000
      pivot_rpm: double '0', read-only, from 0 to 3200
      publish_rate: double '10', read-only, from 4 to 100
      require_operator: bool 'true', read-only
      smoothing_time: double '0.4', read-only, from 0 to 2
      start_type_description_service: bool 'true', read-only
      throttle_rate: double '5000', read-only, from 1 to 1000000
      track_width: double '0.8', read-only, from 0.05 to 10
      use_sim_time: bool 'false'
      wheel_radius: double '0.15', read-only, from 0.01 to 2
drive drive_control_node --ros-args -p require_operator:=false:
  /drive_control_node:
    endpoints:
      client /reset_emergency_stop std_srvs/srv/Trigger: reliable volatile keep_last automatic depth=10
      publisher /_drive_control_trace bogie/DriveControlTrace: best_effort volatile keep_last automatic depth=10
      publisher /acknowledge_faults std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /drive_control_status bogie/DriveControlStatus: reliable transient_local keep_last automatic depth=1
      publisher /drive_ping bogie/DrivePing: reliable volatile keep_last automatic depth=10
      publisher /drive_speed_input std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      publisher /drive_steering_input std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      publisher /emergency_stop std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /drive_control_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /drive_control_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /drive_control_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /drive_control_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /drive_control_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /drive_control_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /drive_control_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      service /enable_cmd_vel std_srvs/srv/Trigger: reliable volatile keep_last automatic depth=10
      subscription /cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=10
      subscription /drive_firmware_status bogie/DriveFirmwareStatus: reliable transient_local keep_last automatic depth=10
      subscription /drive_input_copy bogie/DriveInputCopy: reliable volatile keep_last automatic depth=10
      subscription /drive_pong bogie/DrivePong: reliable volatile keep_last automatic depth=10
      subscription /emergency_stop std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
      subscription /gamepad_input_drive msg_srv_interface/msg/GamePadInput: reliable volatile keep_last automatic depth=1000
    parameters:
      cmd_vel_timeout: double '0.5', read-only, from 0.05 to 1
      coast_rate: double '10000', read-only, from 100 to 1000000
      deadzone: double '0.1', read-only, from 0 to 0.9
      diagnostic_updater.period: double '2', read-only
      downshift_rate: double '5000', read-only, from 100 to 1000000
      gear_rpm: double_array '[400, 800, 1200, 1600, 2000, 3200]', read-only, from 1 to 3200
      input_timeout: double '0.3', read-only, from 0.05 to 1
      motor_turns_per_wheel_turn: double '25', read-only, from 0.1 to 1000
      pivot_rpm: double '0', read-only, from 0 to 3200
      publish_rate: double '10', read-only, from 4 to 100
      require_operator: bool 'false', read-only
      smoothing_time: double '0.4', read-only, from 0 to 2
      start_type_description_service: bool 'true', read-only
      throttle_rate: double '5000', read-only, from 1 to 1000000
      track_width: double '0.8', read-only, from 0.05 to 10
      use_sim_time: bool 'false'
      wheel_radius: double '0.15', read-only, from 0.01 to 2
drive drive_firmware_node --ros-args -p can:={device}:
  /drive_firmware_node:
    endpoints:
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /drive_firmware_status bogie/DriveFirmwareStatus: reliable transient_local keep_last automatic depth=1
      publisher /drive_motors_info msg_srv_interface/msg/DriveMotorDiagnostic: reliable volatile keep_last automatic depth=10
      publisher /drive_speeds_expected std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      publisher /drive_speeds_info std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /drive_firmware_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /drive_firmware_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /drive_firmware_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /drive_firmware_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /drive_firmware_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /drive_firmware_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /drive_firmware_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      service /drive_motors_status msg_srv_interface/srv/DriveMotorStatus: reliable volatile keep_last automatic depth=10
      service /reset_emergency_stop std_srvs/srv/Trigger: reliable volatile keep_last automatic depth=10
      subscription /acknowledge_faults std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
      subscription /drive_speed_input std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      subscription /drive_steering_input std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      subscription /emergency_stop std_msgs/msg/Bool: reliable volatile keep_last automatic depth=1000
    parameters:
      acceleration_limit: double '1000', read-only, from 50 to 2000
      braking_limit: double '2000', read-only, from 500 to 2000
      bus_silence: double '0.02', read-only, from 0.001 to 0.04
      can: string '{device}', read-only
      command_timeout: double '0.5', read-only, from 0.05 to 2
      diagnostic_updater.period: double '1', read-only
      emergency_stop_file: string '{state}/emergency_stop.json', read-only
      start_type_description_service: bool 'true', read-only
      steering_offsets: double_array '[0, 0, 0, 0]', read-only, from -90 to 90
      supply_voltage: double '0', read-only, from 0 to 60
      use_sim_time: bool 'false'
      wheel_signs: double_array '[-1, 1, -1, -1]', read-only, from -1 to 1
drive drive_odometry_node --ros-args -p wheelbase:=0.8:
  /drive_odometry_node:
    endpoints:
      client /drive_control_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      client /drive_control_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      client /drive_control_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      client /drive_control_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      client /drive_control_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      client /drive_control_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      publisher /odom nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      service /drive_odometry_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /drive_odometry_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /drive_odometry_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /drive_odometry_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /drive_odometry_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /drive_odometry_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /drive_odometry_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /drive_speeds_expected std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      subscription /drive_steering_input std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
    parameters:
      base_frame: string 'base_footprint', read-only
      control_node: string 'drive_control_node', read-only
      odom_frame: string 'odom', read-only
      publish_tf: bool 'true', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
      wheelbase: double '0.8', read-only, from 0 to 10
drive pantilt_control_node --ros-args -p port:={device}:
  /pantilt_node:
    endpoints:
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /gps/fix sensor_msgs/msg/NavSatFix: reliable volatile keep_last automatic depth=10
      publisher /imu/data_raw sensor_msgs/msg/Imu: reliable volatile keep_last automatic depth=10
      publisher /joint_states sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /roverGPSData std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      publisher /roverIMUData std_msgs/msg/Float32MultiArray: reliable volatile keep_last automatic depth=10
      service /pantilt_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /pantilt_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /pantilt_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /pantilt_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /pantilt_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /pantilt_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /pantilt_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /gamepad_input_drive msg_srv_interface/msg/GamePadInput: reliable volatile keep_last automatic depth=10
    parameters:
      diagnostic_updater.period: double '1', read-only
      gps_frame: string 'gps_link', read-only
      imu_frame: string 'imu_link', read-only
      input_timeout: double '0.3', read-only, from 0.05 to 2
      invert_pan: bool 'false', read-only
      invert_tilt: bool 'false', read-only
      pan_joint: string 'pan_joint', read-only
      port: string '{device}', read-only
      protocol: string 'auto', read-only
      speed: double '50', read-only, from 1 to 360
      start_type_description_service: bool 'true', read-only
      swap_axes: bool 'false', read-only
      telemetry_rate: double '10', read-only, from 0.1 to 1000
      tilt_joint: string 'tilt_joint', read-only
      use_sim_time: bool 'false'
gamepad gamepad_node --ros-args -p device:={device}:
  /gamepad_node:
    endpoints:
      client /reset_emergency_stop std_srvs/srv/Trigger: reliable volatile keep_last automatic depth=10
      publisher /drive_input_copy bogie/DriveInputCopy: reliable volatile keep_last automatic depth=10
      publisher /drive_pong bogie/DrivePong: reliable volatile keep_last automatic depth=10
      publisher /emergency_stop std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
      publisher /gamepad_input_drive msg_srv_interface/msg/GamePadInput: reliable volatile keep_last automatic depth=10
      publisher /joy sensor_msgs/msg/Joy: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /gamepad_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /gamepad_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /gamepad_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /gamepad_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /gamepad_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /gamepad_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /gamepad_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /drive_control_status bogie/DriveControlStatus: reliable transient_local keep_last automatic depth=1
      subscription /drive_firmware_status bogie/DriveFirmwareStatus: reliable transient_local keep_last automatic depth=1
      subscription /drive_ping bogie/DrivePing: reliable volatile keep_last automatic depth=10
    parameters:
      detect_silence: bool 'true', read-only
      device: string '{device}', read-only
      layout: string '', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
joint_state_publisher joint_state_publisher:
  /joint_state_publisher:
    endpoints:
      publisher /joint_states sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /joint_state_publisher/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /joint_state_publisher/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /robot_description std_msgs/msg/String: reliable transient_local keep_last automatic depth=1
    parameters:
      publish_default_efforts: bool 'false', read-only
      publish_default_positions: bool 'true', read-only
      publish_default_velocities: bool 'false', read-only
      rate: double '10', read-only, from 0.01 to 1000
      source_list: string_array '[]', read-only
      start_type_description_service: bool 'true', read-only
      use_mimic_tags: bool 'true', read-only
      use_sim_time: bool 'false'
      use_smallest_joint_limits: bool 'true', read-only
joint_state_publisher joint_state_publisher {urdf} --ros-args -p source_list:=[other_joints]:
  /joint_state_publisher:
    endpoints:
      publisher /joint_states sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /joint_state_publisher/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /joint_state_publisher/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /other_joints sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=10
    parameters:
      publish_default_efforts: bool 'false', read-only
      publish_default_positions: bool 'true', read-only
      publish_default_velocities: bool 'false', read-only
      rate: double '10', read-only, from 0.01 to 1000
      source_list: string_array '[other_joints]', read-only
      start_type_description_service: bool 'true', read-only
      use_mimic_tags: bool 'true', read-only
      use_sim_time: bool 'false'
      use_smallest_joint_limits: bool 'true', read-only
      zeros.axle: double '0', any type
joint_state_publisher_gui joint_state_publisher_gui {urdf}:
  /joint_state_publisher:
    endpoints:
      publisher /joint_states sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /joint_state_publisher/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /joint_state_publisher/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /joint_state_publisher/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      publish_default_efforts: bool 'false', read-only
      publish_default_positions: bool 'true', read-only
      publish_default_velocities: bool 'false', read-only
      rate: double '10', read-only, from 0.01 to 1000
      source_list: string_array '[]', read-only
      start_type_description_service: bool 'true', read-only
      use_mimic_tags: bool 'true', read-only
      use_sim_time: bool 'false'
      use_smallest_joint_limits: bool 'true', read-only
      zeros.axle: double '0', any type
joy joy_node --ros-args -p device:={device}:
  /joy_node:
    endpoints:
      publisher /joy sensor_msgs/msg/Joy: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /joy_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /joy_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /joy_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /joy_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /joy_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /joy_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /joy_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      deadzone: double '0.05', read-only, from 0 to 0.99
      detect_silence: bool 'true', read-only
      device: string '{device}', read-only
      device_id: integer '0', read-only, from 0 to 63
      layout: string '', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
luci luci_camera_info_node:
  /luci_camera_info_node:
    endpoints:
      publisher /luci/left_camera/camera_info sensor_msgs/msg/CameraInfo: reliable volatile keep_last automatic depth=10
      publisher /luci/rear_camera/camera_info sensor_msgs/msg/CameraInfo: reliable volatile keep_last automatic depth=10
      publisher /luci/right_camera/camera_info sensor_msgs/msg/CameraInfo: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=1
      service /luci_camera_info_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_camera_info_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_camera_info_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_camera_info_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_camera_info_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_camera_info_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_camera_info_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/left_camera_info luci_messages/msg/LuciCameraInfo: reliable volatile keep_last automatic depth=1
      subscription /luci/rear_camera_info luci_messages/msg/LuciCameraInfo: reliable volatile keep_last automatic depth=1
      subscription /luci/right_camera_info luci_messages/msg/LuciCameraInfo: reliable volatile keep_last automatic depth=1
    parameters:
      height: integer '360', read-only, from 1 to 65535
      invert: bool 'false', read-only
      parent_frame: string 'base_camera', read-only
      publish_tf: bool 'true', read-only
      rotation_order: string 'xyz', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
      width: integer '640', read-only, from 1 to 65535
luci luci_cmd_vel_node:
  /luci_cmd_vel_node:
    endpoints:
      client /luci/remove_shared_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      client /luci/set_shared_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      publisher /luci/remote_joystick luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_cmd_vel_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_cmd_vel_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '2.0', read-only
      chair: string 'stand_in', read-only
      cmd_vel_timeout: double '0.5', read-only, from 0.05 to 2
      forward_speeds: double_array '[0, 1.028]', read-only, from 0 to 10
      forward_sticks: double_array '[0, 100]', read-only, from 0 to 100
      reverse_speeds: double_array '[0, 0.313]', read-only, from 0 to 10
      reverse_sticks: double_array '[0, 100]', read-only, from 0 to 100
      select_source: bool 'true', read-only
      source: string 'shared', read-only
      stamped: bool 'false', read-only
      start_type_description_service: bool 'true', read-only
      turn_speeds: double_array '[0, 0.524]', read-only, from 0 to 10
      turn_sticks: double_array '[0, 100]', read-only, from 0 to 100
      use_sim_time: bool 'false'
luci luci_cmd_vel_node --ros-args -p chair:=real:
  /luci_cmd_vel_node:
    endpoints:
      client /luci/remove_shared_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      client /luci/set_shared_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      publisher /luci/remote_request luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_cmd_vel_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_cmd_vel_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '2.0', read-only
      chair: string 'real', read-only
      cmd_vel_timeout: double '0.5', read-only, from 0.05 to 2
      forward_speeds: double_array '[0, 1.028]', read-only, from 0 to 10
      forward_sticks: double_array '[0, 100]', read-only, from 0 to 100
      reverse_speeds: double_array '[0, 0.313]', read-only, from 0 to 10
      reverse_sticks: double_array '[0, 100]', read-only, from 0 to 100
      select_source: bool 'true', read-only
      source: string 'shared', read-only
      stamped: bool 'false', read-only
      start_type_description_service: bool 'true', read-only
      turn_speeds: double_array '[0, 0.524]', read-only, from 0 to 10
      turn_sticks: double_array '[0, 100]', read-only, from 0 to 100
      use_sim_time: bool 'false'
luci luci_cmd_vel_node --ros-args -p api:="1.4":
  /luci_cmd_vel_node:
    endpoints:
      publisher /luci/drive_mode luci_messages/msg/LuciDriveMode: reliable volatile keep_last automatic depth=1
      publisher /luci/remote_joystick luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_cmd_vel_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_cmd_vel_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '1.4', read-only
      chair: string 'stand_in', read-only
      cmd_vel_timeout: double '0.5', read-only, from 0.05 to 2
      forward_speeds: double_array '[0, 1.028]', read-only, from 0 to 10
      forward_sticks: double_array '[0, 100]', read-only, from 0 to 100
      reverse_speeds: double_array '[0, 0.313]', read-only, from 0 to 10
      reverse_sticks: double_array '[0, 100]', read-only, from 0 to 100
      select_source: bool 'true', read-only
      source: string 'shared', read-only
      stamped: bool 'false', read-only
      start_type_description_service: bool 'true', read-only
      turn_speeds: double_array '[0, 0.524]', read-only, from 0 to 10
      turn_sticks: double_array '[0, 100]', read-only, from 0 to 100
      use_sim_time: bool 'false'
luci luci_cmd_vel_node --ros-args -p chair:=real -p api:="1.4":
  /luci_cmd_vel_node:
    endpoints:
      publisher /luci/drive_mode luci_messages/msg/LuciDriveMode: reliable volatile keep_last automatic depth=1
      publisher /luci/remote_request luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_cmd_vel_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_cmd_vel_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '1.4', read-only
      chair: string 'real', read-only
      cmd_vel_timeout: double '0.5', read-only, from 0.05 to 2
      forward_speeds: double_array '[0, 1.028]', read-only, from 0 to 10
      forward_sticks: double_array '[0, 100]', read-only, from 0 to 100
      reverse_speeds: double_array '[0, 0.313]', read-only, from 0 to 10
      reverse_sticks: double_array '[0, 100]', read-only, from 0 to 100
      select_source: bool 'true', read-only
      source: string 'shared', read-only
      stamped: bool 'false', read-only
      start_type_description_service: bool 'true', read-only
      turn_speeds: double_array '[0, 0.524]', read-only, from 0 to 10
      turn_sticks: double_array '[0, 100]', read-only, from 0 to 100
      use_sim_time: bool 'false'
luci luci_cmd_vel_node --ros-args -p stamped:=true -p source:=auto:
  /luci_cmd_vel_node:
    endpoints:
      client /luci/remove_auto_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      client /luci/set_auto_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      publisher /luci/remote_joystick luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_cmd_vel_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_cmd_vel_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_cmd_vel_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /cmd_vel geometry_msgs/msg/TwistStamped: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '2.0', read-only
      chair: string 'stand_in', read-only
      cmd_vel_timeout: double '0.5', read-only, from 0.05 to 2
      forward_speeds: double_array '[0, 1.028]', read-only, from 0 to 10
      forward_sticks: double_array '[0, 100]', read-only, from 0 to 100
      reverse_speeds: double_array '[0, 0.313]', read-only, from 0 to 10
      reverse_sticks: double_array '[0, 100]', read-only, from 0 to 100
      select_source: bool 'true', read-only
      source: string 'auto', read-only
      stamped: bool 'true', read-only
      start_type_description_service: bool 'true', read-only
      turn_speeds: double_array '[0, 0.524]', read-only, from 0 to 10
      turn_sticks: double_array '[0, 100]', read-only, from 0 to 100
      use_sim_time: bool 'false'
luci luci_frames_node:
  /luci_frames_node:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=1
      service /luci_frames_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_frames_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_frames_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_frames_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_frames_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_frames_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_frames_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      axle_height: double '0.17', read-only, from 0 to 2
      base_frame: string 'base_link', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
luci luci_imu_node:
  /luci_imu_node:
    endpoints:
      publisher /imu/data sensor_msgs/msg/Imu: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_imu_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_imu_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_imu_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_imu_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_imu_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_imu_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_imu_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/imu luci_messages/msg/LuciImu: reliable volatile keep_last automatic depth=1
    parameters:
      acceleration_from: string 'accelerometer', read-only
      acceleration_unit: string 'm/s2', read-only
      euler_order: string 'xyz', read-only
      euler_unit: string 'rad', read-only
      frame_id: string '', read-only
      gyro_unit: string 'rad/s', read-only
      orientation_from: string 'quaternion', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
      variances: double_array '[0, 0, 0]', read-only, from 0 to 1000000000
luci luci_odometry_node:
  /luci_odometry_node:
    endpoints:
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /odom nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      service /luci_odometry_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_odometry_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_odometry_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_odometry_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_odometry_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_odometry_node/reset std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /luci_odometry_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_odometry_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/encoders luci_messages/msg/LuciEncoders: reliable volatile keep_last automatic depth=256
    parameters:
      base_frame: string 'base_link', read-only
      diagnostic_updater.period: double '1', read-only
      encoder_signs: double_array '[-1, 1]', read-only, from -1 to 1
      gear_ratio: double '2.38462', read-only, from 0.01 to 1000
      odom_frame: string 'odom', read-only
      port: string '', read-only
      pose_covariance_diagonal: double_array '[0.001, 0.001, 1000000, 1000000, 1000000, 0.01]', read-only, from 0 to 1000000000
      publish_tf: bool 'true', read-only
      start_type_description_service: bool 'true', read-only
      twist_covariance_diagonal: double_array '[0.001, 0.001, 1000000, 1000000, 1000000, 0.01]', read-only, from 0 to 1000000000
      use_sim_time: bool 'false'
      wheel_base: double '0.5065', read-only, from 0.05 to 5
      wheel_circumference: double '1.0373', read-only, from 0.05 to 10
luci luci_odometry_node --ros-args -p port:={device}:
  /luci_odometry_node:
    endpoints:
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /odom nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      service /luci_odometry_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_odometry_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_odometry_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_odometry_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_odometry_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_odometry_node/reset std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /luci_odometry_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_odometry_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      base_frame: string 'base_link', read-only
      diagnostic_updater.period: double '1', read-only
      encoder_signs: double_array '[-1, 1]', read-only, from -1 to 1
      gear_ratio: double '2.38462', read-only, from 0.01 to 1000
      odom_frame: string 'odom', read-only
      port: string '{device}', read-only
      pose_covariance_diagonal: double_array '[0.001, 0.001, 1000000, 1000000, 1000000, 0.01]', read-only, from 0 to 1000000000
      publish_tf: bool 'true', read-only
      start_type_description_service: bool 'true', read-only
      twist_covariance_diagonal: double_array '[0.001, 0.001, 1000000, 1000000, 1000000, 0.01]', read-only, from 0 to 1000000000
      use_sim_time: bool 'false'
      wheel_base: double '0.5065', read-only, from 0.05 to 5
      wheel_circumference: double '1.0373', read-only, from 0.05 to 10
luci luci_scaling_node:
  /luci_scaling_node:
    endpoints:
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /luci/joystick_scaling luci_messages/msg/LuciJoystickScaling: reliable volatile keep_last automatic depth=1
      publisher /luci/scaling_status bogie/LuciScalingStatus: reliable transient_local keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci/remove_auto_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /luci/remove_shared_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /luci/set_auto_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /luci/set_shared_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /luci_scaling_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_scaling_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/joystick_position luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      subscription /luci/override_button_data std_msgs/msg/Int32: reliable transient_local keep_last automatic depth=1
      subscription /luci/remote_joystick luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      subscription /luci/scaling luci_messages/msg/LuciZoneScaling: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '2.0', read-only
      chair: string 'stand_in', read-only
      deadzone: double '5', read-only, from 0 to 30
      default_source: integer '4', read-only, from 0 to 5
      diagnostic_updater.period: double '1', read-only
      input_timeout: double '0.3', read-only, from 0.05 to 2
      limits_timeout: double '1', read-only, from 0.05 to 5
      max_scale_decrease: double '0', read-only, from 0 to 100
      max_scale_increase: double '0', read-only, from 0 to 100
      override_limit: double '0', read-only, from 0 to 1
      remote_timeout: double '1', read-only, from 0.05 to 30
      rider_takeover: bool 'true', read-only
      scaling_mode: string 'clamp', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
luci luci_scaling_node --ros-args -p chair:=real:
  /luci_scaling_node:
    endpoints:
      client /luci/remove_auto_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      client /luci/remove_shared_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /luci/remote_joystick luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /luci/request_status bogie/LuciScalingStatus: reliable transient_local keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_scaling_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_scaling_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/joystick_position luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      subscription /luci/joystick_scaling luci_messages/msg/LuciJoystickScaling: reliable volatile keep_last automatic depth=1
      subscription /luci/override_button_data std_msgs/msg/Int32: reliable transient_local keep_last automatic depth=1
      subscription /luci/remote_request luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      subscription /luci/scaling luci_messages/msg/LuciZoneScaling: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '2.0', read-only
      chair: string 'real', read-only
      deadzone: double '5', read-only, from 0 to 30
      default_source: integer '4', read-only, from 0 to 5
      diagnostic_updater.period: double '1', read-only
      input_timeout: double '0.3', read-only, from 0.05 to 2
      limits_timeout: double '1', read-only, from 0.05 to 5
      max_scale_decrease: double '0', read-only, from 0 to 100
      max_scale_increase: double '0', read-only, from 0 to 100
      override_limit: double '0', read-only, from 0 to 1
      remote_timeout: double '1', read-only, from 0.05 to 30
      rider_takeover: bool 'true', read-only
      scaling_mode: string 'clamp', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
luci luci_scaling_node --ros-args -p api:="1.4":
  /luci_scaling_node:
    endpoints:
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /luci/joystick_scaling luci_messages/msg/LuciJoystickScaling: reliable volatile keep_last automatic depth=1
      publisher /luci/scaling_status bogie/LuciScalingStatus: reliable transient_local keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_scaling_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_scaling_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/drive_mode luci_messages/msg/LuciDriveMode: reliable volatile keep_last automatic depth=1
      subscription /luci/joystick_position luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      subscription /luci/override_button_data std_msgs/msg/Int32: reliable transient_local keep_last automatic depth=1
      subscription /luci/remote_joystick luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      subscription /luci/scaling luci_messages/msg/LuciZoneScaling: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '1.4', read-only
      chair: string 'stand_in', read-only
      deadzone: double '5', read-only, from 0 to 30
      default_source: integer '4', read-only, from 0 to 5
      diagnostic_updater.period: double '1', read-only
      input_timeout: double '0.3', read-only, from 0.05 to 2
      limits_timeout: double '1', read-only, from 0.05 to 5
      max_scale_decrease: double '0', read-only, from 0 to 100
      max_scale_increase: double '0', read-only, from 0 to 100
      override_limit: double '0', read-only, from 0 to 1
      remote_timeout: double '1', read-only, from 0.05 to 30
      rider_takeover: bool 'true', read-only
      scaling_mode: string 'clamp', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
luci luci_scaling_node --ros-args -p chair:=real -p api:="1.4":
  /luci_scaling_node:
    endpoints:
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /luci/drive_mode luci_messages/msg/LuciDriveMode: reliable volatile keep_last automatic depth=1
      publisher /luci/remote_joystick luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /luci/request_status bogie/LuciScalingStatus: reliable transient_local keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_scaling_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_scaling_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_scaling_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/override_button_data std_msgs/msg/Int32: reliable transient_local keep_last automatic depth=1
      subscription /luci/remote_request luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      subscription /luci/scaling luci_messages/msg/LuciZoneScaling: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '1.4', read-only
      chair: string 'real', read-only
      deadzone: double '5', read-only, from 0 to 30
      default_source: integer '4', read-only, from 0 to 5
      diagnostic_updater.period: double '1', read-only
      input_timeout: double '0.3', read-only, from 0.05 to 2
      limits_timeout: double '1', read-only, from 0.05 to 5
      max_scale_decrease: double '0', read-only, from 0 to 100
      max_scale_increase: double '0', read-only, from 0 to 100
      override_limit: double '0', read-only, from 0 to 1
      remote_timeout: double '1', read-only, from 0.05 to 30
      rider_takeover: bool 'true', read-only
      scaling_mode: string 'clamp', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
"{terminal} luci luci_teleop_node":
  /luci_teleop_node:
    endpoints:
      client /luci/remove_shared_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      client /luci/set_shared_remote_input std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      publisher /luci/remote_joystick luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_teleop_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_teleop_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_teleop_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_teleop_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_teleop_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_teleop_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_teleop_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/scaling_status bogie/LuciScalingStatus: reliable transient_local keep_last automatic depth=1
    parameters:
      api: string '2.0', read-only
      chair: string 'stand_in', read-only
      deflection: integer '50', read-only, from 10 to 100
      select_source: bool 'true', read-only
      source: string 'shared', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
'{terminal} luci luci_teleop_node --ros-args -p chair:=real -p api:="1.4"':
  /luci_teleop_node:
    endpoints:
      publisher /luci/drive_mode luci_messages/msg/LuciDriveMode: reliable volatile keep_last automatic depth=1
      publisher /luci/remote_request luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_teleop_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_teleop_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_teleop_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_teleop_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_teleop_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_teleop_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_teleop_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/request_status bogie/LuciScalingStatus: reliable transient_local keep_last automatic depth=1
    parameters:
      api: string '1.4', read-only
      chair: string 'real', read-only
      deflection: integer '50', read-only, from 10 to 100
      select_source: bool 'true', read-only
      source: string 'shared', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
luci luci_zone_limits_node:
  /luci_zone_limits_node:
    endpoints:
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /luci/scaling luci_messages/msg/LuciZoneScaling: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci/disable_radar_filter std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /luci/enable_radar_filter std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /luci_zone_limits_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_zone_limits_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_zone_limits_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_zone_limits_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_zone_limits_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_zone_limits_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_zone_limits_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/camera_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      subscription /luci/dropoff_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      subscription /luci/joystick_scaling luci_messages/msg/LuciJoystickScaling: reliable volatile keep_last automatic depth=1
      subscription /luci/odom nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=1
      subscription /luci/radar_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      subscription /luci/ultrasonic_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      subscription /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      subscription /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=100
    parameters:
      api: string '2.0', read-only
      base_frame: string 'base_link', read-only
      chair: string 'stand_in', read-only
      clearance: double '0.1', read-only, from 0.01 to 2
      deceleration: double '1', read-only, from 0.1 to 10
      diagnostic_updater.period: double '1', read-only
      front_length: double '0.65', read-only, from 0.05 to 3
      half_width: double '0.33', read-only, from 0.05 to 2
      hold_time: double '1', read-only, from 0 to 3
      ignore_inside_outline: bool 'false', read-only
      max_forward_speed: double '1.028', read-only, from 0.05 to 6
      max_height: double '1.6', read-only, from 0.1 to 10
      max_reverse_speed: double '0.313', read-only, from 0.05 to 6
      max_turn_rate: double '0.524', read-only, from 0.05 to 4
      min_height: double '-0.12', read-only, from -5 to 5
      radar_filter: bool 'true'
      radar_range: double '2', read-only, from 0.5 to 50
      reaction_time: double '0.3', read-only, from 0 to 3
      rear_length: double '0.5', read-only, from 0.05 to 3
      sensor_timeout: double '0.5', read-only, from 0.05 to 3
      sensors: string_array '[camera, dropoff, radar, ultrasonic]', read-only
      side_clearance: double '0.05', read-only, from 0.01 to 1
      silent_sensor_limit: double '0', read-only, from 0 to 1
      start_type_description_service: bool 'true', read-only
      turn_deceleration: double '1.5', read-only, from 0.1 to 20
      use_sim_time: bool 'false'
luci luci_zone_limits_node --ros-args -p chair:=real:
  /luci_zone_limits_node:
    endpoints:
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /luci/zone_limits luci_messages/msg/LuciZoneScaling: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /luci_zone_limits_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /luci_zone_limits_node/disable_radar_filter std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /luci_zone_limits_node/enable_radar_filter std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /luci_zone_limits_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /luci_zone_limits_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_zone_limits_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /luci_zone_limits_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /luci_zone_limits_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /luci_zone_limits_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /luci/camera_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      subscription /luci/dropoff_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      subscription /luci/joystick_scaling luci_messages/msg/LuciJoystickScaling: reliable volatile keep_last automatic depth=1
      subscription /luci/odom nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=1
      subscription /luci/radar_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      subscription /luci/ultrasonic_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      subscription /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      subscription /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=100
    parameters:
      api: string '2.0', read-only
      base_frame: string 'base_link', read-only
      chair: string 'real', read-only
      clearance: double '0.1', read-only, from 0.01 to 2
      deceleration: double '1', read-only, from 0.1 to 10
      diagnostic_updater.period: double '1', read-only
      front_length: double '0.65', read-only, from 0.05 to 3
      half_width: double '0.33', read-only, from 0.05 to 2
      hold_time: double '1', read-only, from 0 to 3
      ignore_inside_outline: bool 'false', read-only
      max_forward_speed: double '1.028', read-only, from 0.05 to 6
      max_height: double '1.6', read-only, from 0.1 to 10
      max_reverse_speed: double '0.313', read-only, from 0.05 to 6
      max_turn_rate: double '0.524', read-only, from 0.05 to 4
      min_height: double '-0.12', read-only, from -5 to 5
      radar_filter: bool 'true'
      radar_range: double '2', read-only, from 0.5 to 50
      reaction_time: double '0.3', read-only, from 0 to 3
      rear_length: double '0.5', read-only, from 0.05 to 3
      sensor_timeout: double '0.5', read-only, from 0.05 to 3
      sensors: string_array '[camera, dropoff, radar, ultrasonic]', read-only
      side_clearance: double '0.05', read-only, from 0.01 to 1
      silent_sensor_limit: double '0', read-only, from 0 to 1
      start_type_description_service: bool 'true', read-only
      turn_deceleration: double '1.5', read-only, from 0.1 to 20
      use_sim_time: bool 'false'
robot wheel_link --ros-args -p port:={device}:
  /wheel_link:
    endpoints:
      publisher /imu/out sensor_msgs/msg/Imu: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /wheel_link/transition_event lifecycle_msgs/msg/TransitionEvent: reliable volatile keep_last automatic depth=10
      publisher /wheel_states sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=10
      service /wheel_link/change_state lifecycle_msgs/srv/ChangeState: reliable volatile keep_last automatic depth=10
      service /wheel_link/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /wheel_link/get_available_states lifecycle_msgs/srv/GetAvailableStates: reliable volatile keep_last automatic depth=10
      service /wheel_link/get_available_transitions lifecycle_msgs/srv/GetAvailableTransitions: reliable volatile keep_last automatic depth=10
      service /wheel_link/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /wheel_link/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /wheel_link/get_state lifecycle_msgs/srv/GetState: reliable volatile keep_last automatic depth=10
      service /wheel_link/get_transition_graph lifecycle_msgs/srv/GetAvailableTransitions: reliable volatile keep_last automatic depth=10
      service /wheel_link/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /wheel_link/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /wheel_link/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /wheel_link/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /wheel_commands sensor_msgs/msg/JointState: reliable volatile keep_last automatic depth=1
    parameters:
      autostart: bool 'true', read-only
      baud_rate: integer '115200', read-only, from 300 to 4000000
      command_timeout: double '0.5', read-only, from 0.05 to 2
      imu_angle_unit: string 'degrees', read-only
      imu_frame: string 'imu_link', read-only
      imu_variance: double '0.0001', read-only, from 0 to 1000000
      joint_names: string_array '[wheel_right_joint, wheel_left_joint]', read-only
      max_wheel_speed: double '100', read-only, from 0.01 to 1000
      port: string '{device}', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
robot_localization ekf_node --ros-args -p odom0:=odom0_topic -p odom0_config:=[true,true,true,true,true,true,true,true,true,true,true,true,true,true,true]:
  /ekf_filter_node:
    endpoints:
      publisher /odometry/filtered nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      service /ekf_filter_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /ekf_filter_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /ekf_filter_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /ekf_filter_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /ekf_filter_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /ekf_filter_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /ekf_filter_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      service /enable std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /reset std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /set_pose robot_localization/srv/SetPose: reliable volatile keep_last automatic depth=10
      service /toggle robot_localization/srv/ToggleFilterProcessing: reliable volatile keep_last automatic depth=10
      subscription /odom0_topic nav_msgs/msg/Odometry: best_effort volatile keep_last automatic depth=10
      subscription /set_pose geometry_msgs/msg/PoseWithCovarianceStamped: reliable volatile keep_last automatic depth=1
      subscription /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      subscription /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=100
    parameters:
      acceleration_gains: double_array '[1, 1, 1, 1, 1, 1]', read-only
      acceleration_limits: double_array '[1, 1, 1, 1, 1, 1]', read-only
      base_link_frame: string 'base_link', read-only
      control_timeout: double '0.2', read-only, from 0 to 3600
      deceleration_gains: double_array '[1, 1, 1, 1, 1, 1]', read-only
      deceleration_limits: double_array '[1, 1, 1, 1, 1, 1]', read-only
      disabled_at_startup: bool 'false', read-only
      filter_type: string 'ekf', read-only
      frequency: double '30', read-only, from 0.1 to 1000
      gravitational_acceleration: double '9.80665', read-only, from 0 to 100
      history_length: double '1', read-only, from 0 to 60
      initial_estimate_covariance: double_array '[1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9]', read-only
      initial_state: double_array '[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]', read-only
      map_frame: string 'map', read-only
      odom0: string 'odom0_topic', read-only
      odom0_config: bool_array '[true, true, true, true, true, true, true, true, true, true, true, true, true, true, true]', read-only
      odom0_differential: bool 'false', read-only
      odom0_pose_rejection_threshold: double '1.7976931348623157e+308', read-only, from 1e-9 to 1.7976931348623157e+308
      odom0_queue_size: integer '10', read-only, from 1 to 10000
      odom0_relative: bool 'false', read-only
      odom0_twist_rejection_threshold: double '1.7976931348623157e+308', read-only, from 1e-9 to 1.7976931348623157e+308
      odom_frame: string 'odom', read-only
      print_diagnostics: bool 'false', read-only
      process_noise_covariance: double_array '[0.05, 0.05, 0.06, 0.03, 0.03, 0.06, 0.025, 0.025, 0.04, 0.01, 0.01, 0.02, 0.01, 0.01, 0.015]', read-only
      publish_tf: bool 'true', read-only
      sensor_timeout: double '0.03333333333333333', read-only, from 0 to 3600
      start_type_description_service: bool 'true', read-only
      transform_time_offset: double '0', read-only, from -60 to 60
      two_d_mode: bool 'false', read-only
      use_control: bool 'false', read-only
      use_sim_time: bool 'false'
      world_frame: string 'odom', read-only
robot_localization ekf_node --ros-args -p imu0:=imu0_topic -p imu0_config:=[true,true,true,true,true,true,true,true,true,true,true,true,true,true,true] -p pose0:=pose0_topic -p pose0_config:=[true,true,true,true,true,true,true,true,true,true,true,true,true,true,true] -p twist0:=twist0_topic -p twist0_config:=[true,true,true,true,true,true,true,true,true,true,true,true,true,true,true] -p use_control:=true -p control_config:=[true,true,true,true,true,true] -p print_diagnostics:=true:
  /ekf_filter_node:
    endpoints:
      publisher /diagnostics diagnostic_msgs/msg/DiagnosticArray: reliable volatile keep_last automatic depth=10
      publisher /odometry/filtered nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      service /ekf_filter_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /ekf_filter_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /ekf_filter_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /ekf_filter_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /ekf_filter_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /ekf_filter_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /ekf_filter_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      service /enable std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /reset std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /set_pose robot_localization/srv/SetPose: reliable volatile keep_last automatic depth=10
      service /toggle robot_localization/srv/ToggleFilterProcessing: reliable volatile keep_last automatic depth=10
      subscription /cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
      subscription /cmd_vel geometry_msgs/msg/TwistStamped: reliable volatile keep_last automatic depth=1
      subscription /imu0_topic sensor_msgs/msg/Imu: best_effort volatile keep_last automatic depth=10
      subscription /pose0_topic geometry_msgs/msg/PoseWithCovarianceStamped: best_effort volatile keep_last automatic depth=10
      subscription /set_pose geometry_msgs/msg/PoseWithCovarianceStamped: reliable volatile keep_last automatic depth=1
      subscription /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      subscription /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=100
      subscription /twist0_topic geometry_msgs/msg/TwistWithCovarianceStamped: best_effort volatile keep_last automatic depth=10
    parameters:
      acceleration_gains: double_array '[1, 1, 1, 1, 1, 1]', read-only
      acceleration_limits: double_array '[1, 1, 1, 1, 1, 1]', read-only
      base_link_frame: string 'base_link', read-only
      control_config: bool_array '[true, true, true, true, true, true]', read-only
      control_timeout: double '0.2', read-only, from 0 to 3600
      deceleration_gains: double_array '[1, 1, 1, 1, 1, 1]', read-only
      deceleration_limits: double_array '[1, 1, 1, 1, 1, 1]', read-only
      diagnostic_updater.period: double '1', read-only
      disabled_at_startup: bool 'false', read-only
      filter_type: string 'ekf', read-only
      frequency: double '30', read-only, from 0.1 to 1000
      gravitational_acceleration: double '9.80665', read-only, from 0 to 100
      history_length: double '1', read-only, from 0 to 60
      imu0: string 'imu0_topic', read-only
      imu0_config: bool_array '[true, true, true, true, true, true, true, true, true, true, true, true, true, true, true]', read-only
      imu0_differential: bool 'false', read-only
      imu0_linear_acceleration_rejection_threshold: double '1.7976931348623157e+308', read-only, from 1e-9 to 1.7976931348623157e+308
      imu0_pose_rejection_threshold: double '1.7976931348623157e+308', read-only, from 1e-9 to 1.7976931348623157e+308
      imu0_queue_size: integer '10', read-only, from 1 to 10000
      imu0_relative: bool 'false', read-only
      imu0_remove_gravitational_acceleration: bool 'false', read-only
      imu0_twist_rejection_threshold: double '1.7976931348623157e+308', read-only, from 1e-9 to 1.7976931348623157e+308
      initial_estimate_covariance: double_array '[1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9, 1e-9]', read-only
      initial_state: double_array '[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]', read-only
      map_frame: string 'map', read-only
      odom_frame: string 'odom', read-only
      pose0: string 'pose0_topic', read-only
      pose0_config: bool_array '[true, true, true, true, true, true, true, true, true, true, true, true, true, true, true]', read-only
      pose0_differential: bool 'false', read-only
      pose0_queue_size: integer '10', read-only, from 1 to 10000
      pose0_rejection_threshold: double '1.7976931348623157e+308', read-only, from 1e-9 to 1.7976931348623157e+308
      pose0_relative: bool 'false', read-only
      print_diagnostics: bool 'true', read-only
      process_noise_covariance: double_array '[0.05, 0.05, 0.06, 0.03, 0.03, 0.06, 0.025, 0.025, 0.04, 0.01, 0.01, 0.02, 0.01, 0.01, 0.015]', read-only
      publish_tf: bool 'true', read-only
      sensor_timeout: double '0.03333333333333333', read-only, from 0 to 3600
      start_type_description_service: bool 'true', read-only
      transform_time_offset: double '0', read-only, from -60 to 60
      twist0: string 'twist0_topic', read-only
      twist0_config: bool_array '[true, true, true, true, true, true, true, true, true, true, true, true, true, true, true]', read-only
      twist0_differential: bool 'false', read-only
      twist0_queue_size: integer '10', read-only, from 1 to 10000
      twist0_rejection_threshold: double '1.7976931348623157e+308', read-only, from 1e-9 to 1.7976931348623157e+308
      twist0_relative: bool 'false', read-only
      two_d_mode: bool 'false', read-only
      use_control: bool 'true', read-only
      use_sim_time: bool 'false'
      world_frame: string 'odom', read-only
robot_state_publisher robot_state_publisher {urdf}:
  /robot_state_publisher:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /robot_description std_msgs/msg/String: reliable transient_local keep_last automatic depth=1
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      publisher /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=1
      service /robot_state_publisher/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /robot_state_publisher/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /robot_state_publisher/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /robot_state_publisher/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /robot_state_publisher/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /robot_state_publisher/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /robot_state_publisher/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /joint_states sensor_msgs/msg/JointState: best_effort volatile keep_last automatic depth=5
    parameters:
      frame_prefix: string ''
      ignore_timestamp: bool 'false'
      publish_frequency: double '20', from 0.001 to 1000
      robot_description: string '<?xml version="1.0"?> <robot name="r"> <link name="base"/> <link name="wheel"/> <joint name="axle" type="continuous"> <parent link="base"/> <child link="wheel"/> </joint> </robot> '
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
rplidar_ros rplidar_composition --ros-args -p serial_port:={device}:
  /rplidar_node:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /scan sensor_msgs/msg/LaserScan: reliable volatile keep_last automatic depth=10
      service /rplidar_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /rplidar_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /rplidar_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /rplidar_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /rplidar_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /rplidar_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /rplidar_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      service /start_motor std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /stop_motor std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
    parameters:
      angle_compensate: bool 'false', read-only
      channel_type: string 'serial', read-only
      flip_x_axis: bool 'false', read-only
      frame_id: string 'laser_frame', read-only
      inverted: bool 'false', read-only
      scan_mode: string '', read-only
      serial_baudrate: integer '115200', read-only, from 300 to 4000000
      serial_port: string '{device}', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
rplidar_ros rplidar_node --ros-args -p serial_port:={device}:
  /rplidar_node:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /scan sensor_msgs/msg/LaserScan: reliable volatile keep_last automatic depth=10
      service /rplidar_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /rplidar_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /rplidar_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /rplidar_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /rplidar_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /rplidar_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /rplidar_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      service /start_motor std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /stop_motor std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
    parameters:
      angle_compensate: bool 'false', read-only
      channel_type: string 'serial', read-only
      flip_x_axis: bool 'false', read-only
      frame_id: string 'laser_frame', read-only
      inverted: bool 'false', read-only
      scan_mode: string '', read-only
      serial_baudrate: integer '115200', read-only, from 300 to 4000000
      serial_port: string '{device}', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
sim chair_sim:
  /chair_sim:
    endpoints:
      publisher /chair_sim/contacts std_msgs/msg/UInt32: reliable transient_local keep_last automatic depth=1
      publisher /chair_sim/ground_truth nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=1
      publisher /chair_sim/room visualization_msgs/msg/MarkerArray: reliable transient_local keep_last automatic depth=1
      publisher /luci/camera_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      publisher /luci/chair_profile std_msgs/msg/Int32: reliable transient_local keep_last automatic depth=1
      publisher /luci/collision_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      publisher /luci/dropoff_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      publisher /luci/encoders luci_messages/msg/LuciEncoders: reliable volatile keep_last automatic depth=1
      publisher /luci/imu luci_messages/msg/LuciImu: reliable volatile keep_last automatic depth=1
      publisher /luci/joystick_position luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /luci/left_camera_info luci_messages/msg/LuciCameraInfo: reliable volatile keep_last automatic depth=1
      publisher /luci/odom nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=1
      publisher /luci/override_button_data std_msgs/msg/Int32: reliable transient_local keep_last automatic depth=1
      publisher /luci/radar_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      publisher /luci/rear_camera_info luci_messages/msg/LuciCameraInfo: reliable volatile keep_last automatic depth=1
      publisher /luci/right_camera_info luci_messages/msg/LuciCameraInfo: reliable volatile keep_last automatic depth=1
      publisher /luci/speed_setting std_msgs/msg/Int32: reliable transient_local keep_last automatic depth=1
      publisher /luci/ultrasonic_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /chair_sim/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /chair_sim/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /chair_sim/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /chair_sim/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /chair_sim/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /chair_sim/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /chair_sim/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /chair_sim/override_button std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
      subscription /chair_sim/place geometry_msgs/msg/Pose2D: reliable volatile keep_last automatic depth=10
      subscription /chair_sim/stick luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      subscription /luci/joystick_scaling luci_messages/msg/LuciJoystickScaling: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '2.0', read-only
      silent: string_array '[]'
      start_pose: double_array '[2, 3.8, 0]', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
sim chair_sim --ros-args -p api:="1.4":
  /chair_sim:
    endpoints:
      publisher /chair_sim/contacts std_msgs/msg/UInt32: reliable transient_local keep_last automatic depth=1
      publisher /chair_sim/ground_truth nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=1
      publisher /chair_sim/room visualization_msgs/msg/MarkerArray: reliable transient_local keep_last automatic depth=1
      publisher /luci/camera_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      publisher /luci/chair_profile std_msgs/msg/Int32: reliable transient_local keep_last automatic depth=1
      publisher /luci/collision_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      publisher /luci/dropoff_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      publisher /luci/encoders luci_messages/msg/LuciEncoders: reliable volatile keep_last automatic depth=1
      publisher /luci/imu luci_messages/msg/LuciImu: reliable volatile keep_last automatic depth=1
      publisher /luci/joystick_position luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      publisher /luci/left_camera_info luci_messages/msg/LuciCameraInfo: reliable volatile keep_last automatic depth=1
      publisher /luci/odom nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=1
      publisher /luci/override_button_data std_msgs/msg/Int32: reliable transient_local keep_last automatic depth=1
      publisher /luci/radar_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      publisher /luci/rear_camera_info luci_messages/msg/LuciCameraInfo: reliable volatile keep_last automatic depth=1
      publisher /luci/right_camera_info luci_messages/msg/LuciCameraInfo: reliable volatile keep_last automatic depth=1
      publisher /luci/speed_setting std_msgs/msg/Int32: reliable transient_local keep_last automatic depth=1
      publisher /luci/ultrasonic_points sensor_msgs/msg/PointCloud2: reliable volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /chair_sim/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /chair_sim/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /chair_sim/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /chair_sim/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /chair_sim/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /chair_sim/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /chair_sim/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /chair_sim/override_button std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
      subscription /chair_sim/place geometry_msgs/msg/Pose2D: reliable volatile keep_last automatic depth=10
      subscription /chair_sim/stick luci_messages/msg/LuciJoystick: reliable volatile keep_last automatic depth=1
      subscription /luci/joystick_scaling luci_messages/msg/LuciJoystickScaling: reliable volatile keep_last automatic depth=1
    parameters:
      api: string '1.4', read-only
      silent: string_array '[]'
      start_pose: double_array '[2, 3.8, 0]', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
sim robot_sim:
  /robot_sim:
    endpoints:
      publisher /clock rosgraph_msgs/msg/Clock: best_effort volatile keep_last automatic depth=1
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /robot_sim/contacts std_msgs/msg/UInt32: reliable transient_local keep_last automatic depth=1
      publisher /robot_sim/ground_truth nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=10
      publisher /robot_sim/room nav_msgs/msg/OccupancyGrid: reliable transient_local keep_last automatic depth=1
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /robot_sim/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /robot_sim/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /robot_sim/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /robot_sim/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /robot_sim/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /robot_sim/restart_board std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /robot_sim/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /robot_sim/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /odometry/filtered nav_msgs/msg/Odometry: reliable volatile keep_last automatic depth=1
    parameters:
      keep_pace_with: string 'odometry/filtered', read-only
      lidar_port: integer '0', read-only, from 0 to 65535
      map: string '', read-only
      noise: double '1', read-only, from 0 to 10
      paused: bool 'false'
      rate: double '1', from 0.1 to 100
      seed: integer '1', read-only, from 0 to 2147483648
      start_pose: double_array '[0, 0, 0]', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
      wheel_port: integer '0', read-only, from 0 to 65535
sim rover_camera --ros-args -p probe_port:={probe_port}:
  /rover_camera:
    endpoints:
      publisher /camera/image_raw sensor_msgs/msg/Image: best_effort volatile keep_last automatic depth=5
      publisher /camera/image_raw/compressed sensor_msgs/msg/CompressedImage: best_effort volatile keep_last automatic depth=5
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /rover_camera/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /rover_camera/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /rover_camera/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /rover_camera/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /rover_camera/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /rover_camera/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /rover_camera/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      pantilt_firmware: string '2025', read-only
      probe_port: integer '{probe_port}', read-only
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
station station --port 0:
  /_station_{random}:
    endpoints:
      service /_station_{random}/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
    parameters: {}
teleop_twist_joy teleop_node:
  /teleop_twist_joy_node:
    endpoints:
      publisher /cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /teleop_twist_joy_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_joy_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_joy_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_joy_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /teleop_twist_joy_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_joy_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_joy_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /joy sensor_msgs/msg/Joy: reliable volatile keep_last automatic depth=1
    parameters:
      axis_angular.pitch: integer '-1', read-only, from -1 to 255
      axis_angular.roll: integer '-1', read-only, from -1 to 255
      axis_angular.yaw: integer '2', read-only, from -1 to 255
      axis_linear.x: integer '5', read-only, from -1 to 255
      axis_linear.y: integer '-1', read-only, from -1 to 255
      axis_linear.z: integer '-1', read-only, from -1 to 255
      enable_button: integer '5', read-only, from -1 to 255
      enable_turbo_button: integer '-1', read-only, from -1 to 255
      frame: string 'teleop_twist_joy', read-only
      inverted_reverse: bool 'false', read-only
      publish_stamped_twist: bool 'false', read-only
      require_enable_button: bool 'true', read-only
      scale_angular.pitch: double '0', read-only, from -100 to 100
      scale_angular.roll: double '0', read-only, from -100 to 100
      scale_angular.yaw: double '0.5', read-only, from -100 to 100
      scale_angular_turbo.pitch: double '0', read-only, from -100 to 100
      scale_angular_turbo.roll: double '0', read-only, from -100 to 100
      scale_angular_turbo.yaw: double '1', read-only, from -100 to 100
      scale_linear.x: double '0.5', read-only, from -100 to 100
      scale_linear.y: double '0', read-only, from -100 to 100
      scale_linear.z: double '0', read-only, from -100 to 100
      scale_linear_turbo.x: double '1', read-only, from -100 to 100
      scale_linear_turbo.y: double '0', read-only, from -100 to 100
      scale_linear_turbo.z: double '0', read-only, from -100 to 100
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
teleop_twist_joy teleop_node --ros-args -p publish_stamped_twist:=true:
  /teleop_twist_joy_node:
    endpoints:
      publisher /cmd_vel geometry_msgs/msg/TwistStamped: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /teleop_twist_joy_node/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_joy_node/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_joy_node/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_joy_node/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /teleop_twist_joy_node/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_joy_node/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_joy_node/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /joy sensor_msgs/msg/Joy: reliable volatile keep_last automatic depth=1
    parameters:
      axis_angular.pitch: integer '-1', read-only, from -1 to 255
      axis_angular.roll: integer '-1', read-only, from -1 to 255
      axis_angular.yaw: integer '2', read-only, from -1 to 255
      axis_linear.x: integer '5', read-only, from -1 to 255
      axis_linear.y: integer '-1', read-only, from -1 to 255
      axis_linear.z: integer '-1', read-only, from -1 to 255
      enable_button: integer '5', read-only, from -1 to 255
      enable_turbo_button: integer '-1', read-only, from -1 to 255
      frame: string 'teleop_twist_joy', read-only
      inverted_reverse: bool 'false', read-only
      publish_stamped_twist: bool 'true', read-only
      require_enable_button: bool 'true', read-only
      scale_angular.pitch: double '0', read-only, from -100 to 100
      scale_angular.roll: double '0', read-only, from -100 to 100
      scale_angular.yaw: double '0.5', read-only, from -100 to 100
      scale_angular_turbo.pitch: double '0', read-only, from -100 to 100
      scale_angular_turbo.roll: double '0', read-only, from -100 to 100
      scale_angular_turbo.yaw: double '1', read-only, from -100 to 100
      scale_linear.x: double '0.5', read-only, from -100 to 100
      scale_linear.y: double '0', read-only, from -100 to 100
      scale_linear.z: double '0', read-only, from -100 to 100
      scale_linear_turbo.x: double '1', read-only, from -100 to 100
      scale_linear_turbo.y: double '0', read-only, from -100 to 100
      scale_linear_turbo.z: double '0', read-only, from -100 to 100
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
teleop_twist_keyboard teleop_twist_keyboard:
  /teleop_twist_keyboard:
    endpoints:
      publisher /cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /teleop_twist_keyboard/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_keyboard/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_keyboard/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_keyboard/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /teleop_twist_keyboard/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_keyboard/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_keyboard/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      frame_id: string '', read-only
      speed: double '0.5', read-only, from 0 to 100
      stamped: bool 'false', read-only
      start_type_description_service: bool 'true', read-only
      turn: double '1', read-only, from 0 to 100
      use_sim_time: bool 'false'
teleop_twist_keyboard teleop_twist_keyboard --ros-args -p stamped:=true:
  /teleop_twist_keyboard:
    endpoints:
      publisher /cmd_vel geometry_msgs/msg/TwistStamped: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /teleop_twist_keyboard/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_keyboard/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_keyboard/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_keyboard/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /teleop_twist_keyboard/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_keyboard/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_twist_keyboard/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      frame_id: string '', read-only
      speed: double '0.5', read-only, from 0 to 100
      stamped: bool 'true', read-only
      start_type_description_service: bool 'true', read-only
      turn: double '1', read-only, from 0 to 100
      use_sim_time: bool 'false'
tf2_ros static_transform_publisher 1 2 3 0 0 0 parent child:
  /static_transform_publisher_{random}:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=1
      service /static_transform_publisher_{random}/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /static_transform_publisher_{random}/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /static_transform_publisher_{random}/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /static_transform_publisher_{random}/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /static_transform_publisher_{random}/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /static_transform_publisher_{random}/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /static_transform_publisher_{random}/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
tf2_ros static_transform_publisher 1 2 3 0 0 0 1 parent child:
  /static_transform_publisher_{random}:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=1
      service /static_transform_publisher_{random}/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /static_transform_publisher_{random}/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /static_transform_publisher_{random}/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /static_transform_publisher_{random}/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /static_transform_publisher_{random}/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /static_transform_publisher_{random}/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /static_transform_publisher_{random}/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
    parameters:
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
tf2_ros tf2_echo parent child:
  /tf2_echo_{random}:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /tf2_echo_{random}/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /tf2_echo_{random}/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /tf2_echo_{random}/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /tf2_echo_{random}/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /tf2_echo_{random}/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /tf2_echo_{random}/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /tf2_echo_{random}/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      subscription /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=100
    parameters:
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
tf2_tools view_frames --wait-time 600 --output frames:
  /view_frames_{random}:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /view_frames_{random}/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /view_frames_{random}/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /view_frames_{random}/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /view_frames_{random}/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /view_frames_{random}/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /view_frames_{random}/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /view_frames_{random}/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      subscription /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=100
    parameters:
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
turtle_tf2_py turtle_tf2_broadcaster --ros-args -p turtlename:=turtle1:
  /turtle_tf2_frame_publisher:
    endpoints:
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      service /turtle_tf2_frame_publisher/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /turtle_tf2_frame_publisher/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /turtle_tf2_frame_publisher/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /turtle_tf2_frame_publisher/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /turtle_tf2_frame_publisher/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /turtle_tf2_frame_publisher/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /turtle_tf2_frame_publisher/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /turtle1/pose turtlesim/msg/Pose: reliable volatile keep_last automatic depth=1
    parameters:
      start_type_description_service: bool 'true', read-only
      turtlename: string 'turtle1', read-only
      use_sim_time: bool 'false'
turtle_tf2_py turtle_tf2_listener:
  /turtle_tf2_frame_listener:
    endpoints:
      client /spawn turtlesim/srv/Spawn: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /turtle2/cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
      service /turtle_tf2_frame_listener/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /turtle_tf2_frame_listener/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /turtle_tf2_frame_listener/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /turtle_tf2_frame_listener/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /turtle_tf2_frame_listener/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /turtle_tf2_frame_listener/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /turtle_tf2_frame_listener/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /tf tf2_msgs/msg/TFMessage: reliable volatile keep_last automatic depth=100
      subscription /tf_static tf2_msgs/msg/TFMessage: reliable transient_local keep_last automatic depth=100
    parameters:
      start_type_description_service: bool 'true', read-only
      target_frame: string 'turtle1', read-only
      use_sim_time: bool 'false'
turtlesim turtle_teleop_key:
  /teleop_turtle:
    endpoints:
      client /turtle1/rotate_absolute/_action/cancel_goal action_msgs/srv/CancelGoal: reliable volatile keep_last automatic depth=10
      client /turtle1/rotate_absolute/_action/get_result turtlesim/action/RotateAbsolute_GetResult: reliable volatile keep_last automatic depth=10
      client /turtle1/rotate_absolute/_action/send_goal turtlesim/action/RotateAbsolute_SendGoal: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /turtle1/cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
      service /teleop_turtle/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_turtle/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /teleop_turtle/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_turtle/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /teleop_turtle/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_turtle/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /teleop_turtle/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /turtle1/rotate_absolute/_action/feedback turtlesim/action/RotateAbsolute_FeedbackMessage: reliable volatile keep_last automatic depth=10
      subscription /turtle1/rotate_absolute/_action/status action_msgs/msg/GoalStatusArray: reliable transient_local keep_last automatic depth=1
    parameters:
      scale_angular: double '2'
      scale_linear: double '2'
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
turtlesim turtlesim_node:
  /turtlesim:
    endpoints:
      publisher /_turtlesim_picture bogie/TurtlePicture: reliable transient_local keep_last automatic depth=1
      publisher /_turtlesim_trail bogie/TurtleTrail: reliable transient_local keep_last automatic depth=400
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      publisher /turtle1/color_sensor turtlesim/msg/Color: reliable volatile keep_last automatic depth=7
      publisher /turtle1/pose turtlesim/msg/Pose: reliable volatile keep_last automatic depth=7
      publisher /turtle1/rotate_absolute/_action/feedback turtlesim/action/RotateAbsolute_FeedbackMessage: reliable volatile keep_last automatic depth=10
      publisher /turtle1/rotate_absolute/_action/status action_msgs/msg/GoalStatusArray: reliable transient_local keep_last automatic depth=1
      service /clear std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /kill turtlesim/srv/Kill: reliable volatile keep_last automatic depth=10
      service /reset std_srvs/srv/Empty: reliable volatile keep_last automatic depth=10
      service /spawn turtlesim/srv/Spawn: reliable volatile keep_last automatic depth=10
      service /turtle1/rotate_absolute/_action/cancel_goal action_msgs/srv/CancelGoal: reliable volatile keep_last automatic depth=10
      service /turtle1/rotate_absolute/_action/get_result turtlesim/action/RotateAbsolute_GetResult: reliable volatile keep_last automatic depth=10
      service /turtle1/rotate_absolute/_action/send_goal turtlesim/action/RotateAbsolute_SendGoal: reliable volatile keep_last automatic depth=10
      service /turtle1/set_pen turtlesim/srv/SetPen: reliable volatile keep_last automatic depth=10
      service /turtle1/teleport_absolute turtlesim/srv/TeleportAbsolute: reliable volatile keep_last automatic depth=10
      service /turtle1/teleport_relative turtlesim/srv/TeleportRelative: reliable volatile keep_last automatic depth=10
      service /turtlesim/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /turtlesim/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /turtlesim/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /turtlesim/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /turtlesim/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /turtlesim/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /turtlesim/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /turtle1/cmd_vel geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=7
    parameters:
      background_b: integer '255', from 0 to 255 by 1
      background_g: integer '86', from 0 to 255 by 1
      background_r: integer '69', from 0 to 255 by 1
      holonomic: bool 'false'
      start_type_description_service: bool 'true', read-only
      use_sim_time: bool 'false'
twist_mux twist_mux --ros-args -p topics.a.topic:=cmd_vel_a -p topics.a.timeout:=0.5 -p topics.a.priority:=10 -p locks.b.topic:=lock_b -p locks.b.timeout:=0.0 -p locks.b.priority:=20:
  /twist_mux:
    endpoints:
      publisher /cmd_vel_out geometry_msgs/msg/TwistStamped: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /twist_mux/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /twist_mux/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /twist_mux/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /twist_mux/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /twist_mux/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /twist_mux/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /twist_mux/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /cmd_vel_a geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
      subscription /cmd_vel_a geometry_msgs/msg/TwistStamped: reliable volatile keep_last automatic depth=1
      subscription /lock_b std_msgs/msg/Bool: reliable volatile keep_last automatic depth=10
    parameters:
      locks.b.priority: integer '20', read-only, from 0 to 255
      locks.b.timeout: double '0', read-only, from 0 to 86400
      locks.b.topic: string 'lock_b', read-only
      start_type_description_service: bool 'true', read-only
      topics.a.priority: integer '10', read-only, from 0 to 255
      topics.a.timeout: double '0.5', read-only, from 0 to 86400
      topics.a.topic: string 'cmd_vel_a', read-only
      use_sim_time: bool 'false'
      use_stamped: bool 'true', read-only
twist_mux twist_mux --ros-args -p topics.a.topic:=cmd_vel_a -p topics.a.timeout:=0.5 -p topics.a.priority:=10 -p use_stamped:=false:
  /twist_mux:
    endpoints:
      publisher /cmd_vel_out geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=10
      publisher /parameter_events rcl_interfaces/msg/ParameterEvent: reliable volatile keep_last automatic depth=1000
      publisher /rosout rcl_interfaces/msg/Log: reliable transient_local keep_last automatic lifespanMs=10000 depth=1000
      service /twist_mux/describe_parameters rcl_interfaces/srv/DescribeParameters: reliable volatile keep_last automatic depth=1000
      service /twist_mux/get_parameter_types rcl_interfaces/srv/GetParameterTypes: reliable volatile keep_last automatic depth=1000
      service /twist_mux/get_parameters rcl_interfaces/srv/GetParameters: reliable volatile keep_last automatic depth=1000
      service /twist_mux/get_type_description type_description_interfaces/srv/GetTypeDescription: reliable volatile keep_last automatic depth=10
      service /twist_mux/list_parameters rcl_interfaces/srv/ListParameters: reliable volatile keep_last automatic depth=1000
      service /twist_mux/set_parameters rcl_interfaces/srv/SetParameters: reliable volatile keep_last automatic depth=1000
      service /twist_mux/set_parameters_atomically rcl_interfaces/srv/SetParametersAtomically: reliable volatile keep_last automatic depth=1000
      subscription /cmd_vel_a geometry_msgs/msg/Twist: reliable volatile keep_last automatic depth=1
      subscription /cmd_vel_a geometry_msgs/msg/TwistStamped: reliable volatile keep_last automatic depth=1
    parameters:
      start_type_description_service: bool 'true', read-only
      topics.a.priority: integer '10', read-only, from 0 to 255
      topics.a.timeout: double '0.5', read-only, from 0 to 86400
      topics.a.topic: string 'cmd_vel_a', read-only
      use_sim_time: bool 'false'
      use_stamped: bool 'false', read-only
