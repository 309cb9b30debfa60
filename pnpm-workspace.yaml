packages:
  - packages/*
  - apps/*
  - test

catalog:
  effect: ^4.2.1

# It ships prebuilt binaries.
ignoredBuiltDependencies:
  - "@serialport/bindings-cpp"

# Compiled where that is possible, and left out elsewhere.
onlyBuiltDependencies:
  - socketcan

overrides:
  # It would take the newest node-gyp, which does not run on Node 20. pnpm brings its own.
  "socketcan>node-gyp": "-"
  # socketcan needs it. Version 2 asks for Node 22, and as an optional package would be left out on 20.
  "xml2js>sax": "^1.4.1"
  # zenoh-ts lists its linter as a run-time dependency.
  "@eclipse-zenoh/zenoh-ts>eslint": "-"
  # A native addon that only speeds up strings, and that the build we use never loads.
  "cbor-x>cbor-extract": "-"
patchedDependencies:
  "@eclipse-zenoh/zenoh-ts@1.10.1": patches/@eclipse-zenoh__zenoh-ts@1.10.1.patch
