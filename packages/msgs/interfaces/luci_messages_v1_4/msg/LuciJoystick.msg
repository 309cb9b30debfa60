int32 forward_back
int32 left_right
string joystick_zone
