uint8 USER=1
uint8 ENGAGED=2
uint8 AUTO=3
uint8 mode
