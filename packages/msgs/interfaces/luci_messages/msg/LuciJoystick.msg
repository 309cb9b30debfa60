int32 forward_back
int32 left_right
int32 joystick_zone
int32 input_source
