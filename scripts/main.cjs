// The entry of the npm scripts. Old syntax on purpose: it must run on the Node versions that it refuses.
const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
const tooOld = major < 20 || (major === 20 && minor < 19);
// These releases lack features of 20.19 that the build tools use.
const lacksFeatures = major === 21 || (major === 22 && minor < 12);

if (tooOld || lacksFeatures) {
  console.error(
    `Bogie needs Node 20.19 or a later 20, or else 22.12 or newer, and this is ${process.versions.node}. ` +
      "Install a current one from https://nodejs.org (with nvm: nvm install --lts), and try again.",
  );
  process.exit(1);
}

import("./tasks.js");
