import { createDriveControl } from "bogie/drive";

const control = createDriveControl({ pivot_rpm: 600 });
const { speeds, angles, acknowledge } = control.step({ l1_button: 1 }, 0.05);

console.log(speeds.join(" "), angles, acknowledge);
