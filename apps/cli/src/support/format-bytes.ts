/** A size in the unit that suits `scale`, as `ros2 topic bw` writes it: `12 B`, `1.23 KB` or `1.23 MB`. */
export function formatBytes(bytes: number, scale: number = bytes): string {
  if (scale < 1000) return `${bytes.toFixed(0)} B`;
  return scale < 1e6 ? `${(bytes / 1000).toFixed(2)} KB` : `${(bytes / 1e6).toFixed(2)} MB`;
}
