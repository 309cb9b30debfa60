#!/usr/bin/env bash
# Makes a kernel and an initramfs, in the folder given, for the tests that need vcan, uinput and USB.
# Debian on x86-64 only. The kernel's package is unpacked, not installed.
set -euo pipefail
target=$(realpath -m "$1")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

apt-get download -qq "$(apt-cache depends linux-image-amd64 | awk '/Depends: linux-image/ { print $2; exit }')"
dpkg-deb --extract ./*.deb package
mkdir -p root/{bin,modules,host} "$target"
cp "$(command -v busybox)" root/bin/busybox

# Adds a module after those that it depends on. One that the package lacks is built into its kernel.
add() {
  local file needed module="root/modules/$1.ko"
  file=$(find package -name "$1.ko*" -print -quit)
  [[ $file && ! -e $module ]] || return 0
  if [[ $file == *.xz ]]; then busybox xzcat "$file"; else cat "$file"; fi >"$module"
  for needed in $(tr '\0' '\n' <"$module" | LC_ALL=C sed -n 's/^depends=//p' | tr , ' '); do add "$needed"; done
  echo "$1" >>root/modules/order
}
for name in virtio_pci 9pnet_virtio 9p virtio_net can-raw vcan sch_plug sch_netem evdev joydev uinput uhci-hcd ftdi_sio; do
  add "$name"
done

# The host's files are the guest's root, read-only. The kernel passes `script=…` on from its command line.
cat >root/init <<'INIT'
#!/bin/busybox sh
/bin/busybox --install -s /bin
for name in $(cat /modules/order); do
  # With echo, vcan behaves like a real controller: a frame is heard locally only once it has been sent.
  insmod "/modules/$name.ko" $([ "$name" = vcan ] && echo echo=1)
done
mount -t 9p -o ro,trans=virtio,cache=loose,msize=512000 host /host
mount -t proc proc /host/proc
mount -t sysfs sysfs /host/sys
mount -t devtmpfs devtmpfs /host/dev
ip link set lo up
ip link set eth0 up
ip address add 10.0.2.15/24 dev eth0
chroot /host /bin/sh "$script"
poweroff -f
INIT
chmod +x root/init
cp package/boot/vmlinuz-* "$target/kernel"
(cd root && find . | busybox cpio -o -H newc) >initramfs
mv initramfs "$target/initramfs"
