//! A dependent's cargo may choose the oldest version that the manifest allows, so that must be the tested one.

const MANIFEST: &str = include_str!("../Cargo.toml");
const LOCK: &str = include_str!("../Cargo.lock");

#[test]
fn each_requirement_is_the_locked_version() {
    let mut checked = Vec::new();
    let mut table = "";
    for line in MANIFEST.lines() {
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
    assert!(checked.contains(&"dashu-int") && checked.contains(&"libm"));
}
