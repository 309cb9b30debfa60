# A place to drive to.
uint8 DRIVE_THROUGH=0
uint8 STOP=1

string<=32 label
geometry_msgs/Point position
uint8 action 1
