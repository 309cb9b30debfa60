uint8 RADIAN=0
uint8 DEGREE=1
std_msgs/Header header
float32[4] intrinsics
float32[3] translation
float32[3] rotation
uint8 type
