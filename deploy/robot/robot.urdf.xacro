<?xml version="1.0"?>
<!-- The course robot's frames, with plain shapes. -->
<robot name="course_robot" xmlns:xacro="http://www.ros.org/wiki/xacro">
  <xacro:property name="wheel_radius" value="0.033"/>

  <material name="body"><color rgba="0.2 0.45 0.85 1"/></material>
  <material name="dark"><color rgba="0.15 0.15 0.17 1"/></material>

  <xacro:macro name="part" params="name xyz type:=fixed rpy:='0 0 0' *shape">
    <link name="${name}_link">
      <visual>
        <origin rpy="${rpy}"/>
        <geometry><xacro:insert_block name="shape"/></geometry>
        <material name="dark"/>
      </visual>
    </link>
    <joint name="${name}_joint" type="${type}">
      <parent link="base_link"/>
      <child link="${name}_link"/>
      <origin xyz="${xyz}"/>
      <xacro:if value="${type == 'continuous'}"><axis xyz="0 1 0"/></xacro:if>
    </joint>
  </xacro:macro>

  <xacro:macro name="wheel" params="side sign">
    <xacro:part name="wheel_${side}" xyz="0 ${sign * 0.07011} 0" type="continuous" rpy="${pi / 2} 0 0">
      <cylinder radius="${wheel_radius}" length="0.03"/>
    </xacro:part>
  </xacro:macro>

  <link name="base_footprint"/>
  <link name="base_link">
    <visual>
      <origin xyz="0.025 0 0.085"/>
      <geometry><box size="0.23 0.11 0.21"/></geometry>
      <material name="body"/>
    </visual>
  </link>
  <joint name="base_joint" type="fixed">
    <parent link="base_footprint"/>
    <child link="base_link"/>
    <origin xyz="0 0 ${wheel_radius}"/>
  </joint>

  <xacro:wheel side="left" sign="1"/>
  <xacro:wheel side="right" sign="-1"/>
  <xacro:part name="caster_front" xyz="0.07 0 -0.025"><sphere radius="0.008"/></xacro:part>
  <xacro:part name="caster_rear" xyz="-0.07 0 -0.025"><sphere radius="0.008"/></xacro:part>
  <xacro:part name="imu" xyz="0 0 0.0699"><box size="0.02 0.02 0.005"/></xacro:part>
  <xacro:part name="laser" xyz="0.122 0 0.212"><cylinder radius="0.035" length="0.04"/></xacro:part>
</robot>
