//! A dependent's cargo may choose the oldest version that the manifest allows, so that must be the tested one.

const MANIFEST: &str = include_str!("../Cargo.toml");
const LOCK: &str = include_str!("../Cargo.lock");

/// Checks each requirement, and gives the names of the crates.
fn check_requirements(manifest: &str) -> Vec<&str> {
    let mut checked = Vec::new();
    let mut table = "";
    for line in manifest.lines() {
        if line.starts_with('[') {
            table = line;
        } else if matches!(table, "[dependencies]" | "[build-dependencies]")
            && !line.starts_with('#')
            && let Some((name, requirement)) = line.split_once(" = ")
        {
            let version = requirement.split('"').nth(1).unwrap();
            let entry = format!("name = \"{name}\"\nversion = \"{version}\"\n");
            assert!(
                LOCK.contains(&entry),
                "{name} {version} is not the version in Cargo.lock"
            );
            checked.push(name);
        }
    }
    checked
}

#[test]
fn each_requirement_is_the_locked_version() {
    let checked = check_requirements(MANIFEST);
    assert!(checked.contains(&"dashu-int") && checked.contains(&"libm"));
    // A packaged crate comes without the rest of its workspace.
    if MANIFEST.contains("[workspace]") {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/series/Cargo.toml");
        let series = std::fs::read_to_string(path).unwrap();
        assert!(check_requirements(&series).contains(&"dashu-ratio"));
    }
}
