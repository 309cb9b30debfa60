float32 x
float32 y
float32 theta
float32 linear_velocity
float32 angular_velocity
