uint8 r
uint8 g
uint8 b
