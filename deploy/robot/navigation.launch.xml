<!-- Stock slam_toolbox, and the parts of Nav2 that drive to a goal_pose. -->
<launch>
  <arg name="use_sim_time" default="false"/>
  <arg name="overlay" default="$(dirname)/navigation.yaml" description="Parameters that win over navigation.yaml"/>
  <set_parameter name="use_sim_time" value="$(var use_sim_time)"/>
  <set_parameters_from_file filename="$(dirname)/navigation.yaml"/>
  <set_parameters_from_file filename="$(var overlay)"/>

  <node pkg="slam_toolbox" exec="async_slam_toolbox_node" name="slam_toolbox"/>
  <node pkg="nav2_planner" exec="planner_server"/>
  <node pkg="nav2_controller" exec="controller_server"/>
  <node pkg="nav2_behaviors" exec="behavior_server"/>
  <node pkg="nav2_bt_navigator" exec="bt_navigator"/>
  <node pkg="nav2_lifecycle_manager" exec="lifecycle_manager" name="navigation_manager"/>
</launch>
