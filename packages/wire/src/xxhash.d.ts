declare module "hash-wasm/dist/xxhash128.umd.min.js" {
  const xxhash: Pick<typeof import("hash-wasm"), "createXXHash128">;
  export default xxhash;
}
