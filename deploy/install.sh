#!/bin/sh
# For the image: builds this checkout, and installs it with its native modules and nothing else.
# Usage: install.sh TARGET CACHE
set -eu
target=$1
cache=$2/$(node -p '`${process.arch}-${process.versions.modules}`')
checkout=$(cd "$(dirname "$0")/.." && pwd)

export npm_config_cache="$cache/npm" npm_config_store_dir="$cache/pnpm" XDG_CACHE_HOME="$cache"
# The headers come with Node, so that node-gyp need not download them.
npm_config_nodedir=$(node -p 'path.resolve(process.execPath, "../..")')
export npm_config_nodedir

# The dependencies stay installed in the cache. All else there is replaced.
mkdir -p "$cache/build" "$cache/runtime" "$target"
cd "$cache/build"
find . -mindepth 1 -maxdepth 1 ! -name node_modules -exec rm -r {} +
cp -r "$checkout/." .
node scripts/main.cjs prepare
cp -r --parents dist deploy/*.json5 deploy/robot LICENSE package.json "$target"
cp -r deploy/bin "$target"

cp -r package.json patches pnpm-lock.yaml pnpm-workspace.yaml ../runtime
cd ../runtime
npm pkg delete scripts
../build/.setup/pnpm-*/node_modules/.bin/pnpm install --prod --frozen-lockfile --offline
# The bundle has its own Effect. This copy, many times the size of all the rest, is only a peer for users' programs.
tar -c --exclude=node_modules/effect --exclude='effect@*' node_modules | tar -x -C "$target"

cd "$target"
# Whatever the checkout's umask was.
chmod -R a+rX .
chmod a+x bin/* dist/bin.js
# An optional package that does not build is left out in silence, which on a rover would show only at the CAN bus.
node -e 'require("serialport"); require("socketcan")'
