import { scaleJoystick, Zone, zoneOf } from "bogie/luci";

const isFront = zoneOf(100, 9) === Zone.Front;
const scaled = scaleJoystick({ forward_back: 100, left_right: 9 }, { front_fb: 0.5, front_rl: 1 });

console.log(isFront, scaled.forward_back, scaled.left_right);
