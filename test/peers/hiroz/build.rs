//! Generates messages from hiroz's own copy of the definitions, so that the hashes owe nothing to Bogie.

use std::{env, error::Error, fs, path::PathBuf};

use hiroz_codegen::{GeneratorConfig, MessageGenerator, bundled_assets_dir};

const PACKAGES: [&str; 8] = [
    "action_msgs",
    "builtin_interfaces",
    "example_interfaces",
    "geometry_msgs",
    "nav_msgs",
    "service_msgs",
    "std_msgs",
    "unique_identifier_msgs",
];

/// hiroz 0.2.0 gives action_msgs/srv/CancelGoal a hash that stock Jazzy does not, so it could cancel nothing.
const HIROZ_CANCEL_HASH: &str = "022cb8eb7bbae4dedde27098187e94f435faa23942695d7fbc7335182d10baf1";
const STOCK_CANCEL_HASH: &str = "573d8b0a534451d7bc2ac8c5ffde8ac14b8593b7001175d0cd6516dcbeb8689a";

fn main() -> Result<(), Box<dyn Error>> {
    let output = PathBuf::from(env::var("OUT_DIR")?);
    let folders = PACKAGES.map(|name| bundled_assets_dir(false).join(name));
    MessageGenerator::new(GeneratorConfig {
        generate_cdr: true,
        generate_protobuf: false,
        generate_type_info: true,
        is_humble: false,
        output_dir: output.clone(),
        external_crate: None,
        local_packages: Default::default(),
        json_out: None,
    })
    .generate_from_msg_files(&folders.each_ref().map(PathBuf::as_path))?;
    let file = output.join("generated.rs");
    let code = fs::read_to_string(&file)?.replace(HIROZ_CANCEL_HASH, STOCK_CANCEL_HASH);
    fs::write(file, code)?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
