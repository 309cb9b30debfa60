<robot xmlns:xacro="http://www.ros.org/wiki/xacro">
  <xacro:macro name="segment" params="index parent type:=revolute axis:='0 0 1' length:=^|1 *origin **extra">
    <link name="link${index}"/>
    <joint name="joint${index}" type="${type}">
      <parent link="${parent}"/>
      <child link="link${index}"/>
      <xacro:insert_block name="origin"/>
      <axis xyz="${axis}"/>
      <limit lower="${-length}" upper="2" effort="1" velocity="1"/>
      <xacro:insert_block name="extra"/>
    </joint>
  </xacro:macro>

  <xacro:macro name="chain" params="count">
    <xacro:if value="${count}">
      <xacro:chain count="${count - 1}"/>
      <xacro:segment index="${count}" parent="link${count - 1}" axis="1 ${count} -2">
        <origin xyz="${length} 0 ${count / 10}" rpy="0.1 ${sizes['tilt']} ${count}"/>
        <extra/>
      </xacro:segment>
    </xacro:if>
  </xacro:macro>
</robot>
