# Two images, for the builder's own architecture: `services`, and `router`, which is that plus Zenoh's router.
# Both bases must be of the same Debian release, as the Rust code is linked against its C library.
ARG NODE_IMAGE=node:20-bookworm-slim
ARG RUST_IMAGE=rust:1.95-slim-bookworm

FROM ${NODE_IMAGE} AS bogie-build
# For socketcan, the one native module that ships no binaries.
RUN apt-get update \
 && apt-get install -y --no-install-recommends g++ make python3 \
 && rm -rf /var/lib/apt/lists/*
COPY . /src
RUN --mount=type=cache,id=bogie-node,target=/var/cache/bogie,sharing=locked \
    sh /src/deploy/install.sh /opt/bogie /var/cache/bogie

FROM ${RUST_IMAGE} AS native-build
# `dev` is unoptimised, and compiles in a third of the time.
ARG ROUTER_PROFILE=release
COPY packages/transport/native /src
RUN --mount=type=cache,id=bogie-cargo,target=/var/cache/bogie,sharing=locked \
    ln -sT /var/cache/bogie "${CARGO_HOME}/registry" \
 && target="/var/cache/bogie/target-$(uname -m)" \
 && cargo build --locked --manifest-path /src/Cargo.toml --target-dir "$target" --profile "${ROUTER_PROFILE}" \
      --config profile.dev.debug=false --config profile.dev.debug-assertions=false \
 && strip -o /bogie-native.node "$target/$(echo "${ROUTER_PROFILE}" | sed s/dev/debug/)/libbogie_native.so"

FROM ${NODE_IMAGE} AS services
COPY --from=native-build /bogie-native.node /opt/bogie-native.node
COPY --from=bogie-build /opt/bogie /opt/bogie
# A new volume takes the owner of the folder that it covers.
RUN ln -s /opt/bogie/dist/bin.js /usr/local/bin/bogie \
 && ln -s /opt/bogie/bin/* /usr/local/bin/ \
 && install -d -o 1000 -g 1000 /state
ENV XDG_STATE_HOME=/state BOGIE_NATIVE_BIN=/opt/bogie-native.node
USER 1000:1000
WORKDIR /opt/bogie
ENTRYPOINT ["bogie-init"]
CMD ["--help"]

# It reads nothing from the checkout, so that no change there compiles it again.
FROM ${RUST_IMAGE} AS router-build
ARG ROUTER_VERSION=1.10.2
ARG ROUTER_PROFILE=release
RUN --mount=type=cache,id=bogie-cargo,target=/var/cache/bogie,sharing=locked \
    ln -sT /var/cache/bogie "${CARGO_HOME}/registry" \
 && cargo install zenoh-bridge-remote-api --version "${ROUTER_VERSION}" --locked \
      --root /opt/router --target-dir "/var/cache/bogie/target-$(uname -m)" --profile "${ROUTER_PROFILE}" \
      --config profile.dev.debug=false --config profile.dev.debug-assertions=false \
 && strip /opt/router/bin/zenoh-bridge-remote-api

FROM services AS router
COPY --from=router-build /opt/router/bin/zenoh-bridge-remote-api /usr/local/bin/
CMD ["router"]
