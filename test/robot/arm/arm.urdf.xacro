<?xml version="1.0"?>
<robot name="$(arg name)" xmlns:xacro="http://www.ros.org/wiki/xacro">
  <xacro:arg name="name" default="arm"/>
  <xacro:arg name="gripper" default="false"/>
  <xacro:property name="reach" value="${2 * length}"/>
  <xacro:property name="length" value="0.25"/>
  <xacro:property name="length" default="9"/>
  <xacro:property name="sizes" value="${xacro.load_yaml('sizes.yaml')}"/>
  <xacro:property name="note"><gazebo reference="${length}"/></xacro:property>
  <xacro:include filename="segment.xacro"/>
  <xacro:include filename="absent.xacro" optional="true"/>

  <link name="link0"/>
  <xacro:chain count="${sizes['segments']}"/>
  <xacro:insert_block name="note"/>
  <xacro:if value="$(arg gripper)">
    <xacro:segment index="9" parent="link3" type="prismatic" axis="0 ${-sizes['tilt']} ${reach}">
      <origin xyz="${1e-5} ${7 // 2} ${round(reach ** 2, 1)}" rpy="${radians(30)} -1.2 ${pi}"/>
      <extra><mimic joint="joint1" multiplier="0.1"/></extra>
    </xacro:segment>
  </xacro:if>
  <xacro:unless value="${length > 1 and name == 'never evaluated'}"><gazebo reference="$${kept} ${True}"/></xacro:unless>
</robot>
