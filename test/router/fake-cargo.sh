#!/bin/sh
# Stands in for cargo. Files in $FAKE_CARGO steer it, and it notes its calls there.
PATH=/usr/bin:/bin
if [ "$1" = --version ]; then
  cat "$FAKE_CARGO/version"
  exit
fi
echo "$*" >>"$FAKE_CARGO/calls"
while [ $# -gt 0 ]; do
  case $1 in
  --root) root=$2 ;;
  --target-dir) target=$2 ;;
  esac
  shift
done

[ -e "$target/half-built" ] && touch "$FAKE_CARGO/resumed"
mkdir -p "$root/bin" "$target"
touch "$target/half-built"
binary=$root/bin/zenoh-bridge-remote-api
echo "half a router" >"$binary"
chmod +x "$binary"
printf '    Building [=>    ] 12/400: libc  \r   Compiling zenoh v1.10.2\n' >&2

while [ -e "$FAKE_CARGO/hold" ]; do sleep 0.05; done
if [ -e "$FAKE_CARGO/error" ]; then
  cat "$FAKE_CARGO/error" >&2
  exit 101
fi
printf '#!/bin/sh\nexec "%s" "$@"\n' "$REAL_ROUTER" >"$binary"
