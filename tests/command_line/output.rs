//! No output costs the user a file.

use crate::common::folder::Folder;
use std::os::unix::fs::{PermissionsExt, symlink};

#[test]
fn an_output_that_is_an_input_is_refused_by_any_path() {
    let folder = Folder::new("output-is-input");
    folder.write("given.txt", "id,module\n1,1\n2,1\n3,1\n4,2\n5,2\n6,2\n");
    symlink("links.csv", folder.0.join(".soft")).unwrap();
    std::fs::hard_link(folder.0.join("links.csv"), folder.0.join(".hard")).unwrap();
    let contents = || ["links.csv", "nodes.csv", "given.txt"].map(|name| folder.read(name));
    let before = contents();
    for line in [
        "partition FILES -o links.csv",
        "sweep FILES -o ../output-is-input/nodes.csv",
        "inspect FILES -o .soft",
        "compare FILES -o .hard",
        "partition . -o nodes.csv",
        "score FILES --partition given.txt -o given.txt",
        "partition - -o links.csv < links.csv",
        "partition FILES >> links.csv",
        "partition FILES -o /dev/stdout >> links.csv",
    ] {
        let output = folder.shell(&format!("etascope {line}"));
        assert!(String::from_utf8_lossy(&output.stderr).contains("is the input"), "{line}");
        assert_eq!((output.status.code(), contents()), (Some(2), before.clone()), "{line}");
    }
}

#[test]
fn a_write_that_fails_leaves_the_old_file_and_nothing_else() {
    let folder = Folder::new("failed-write");
    folder.write("result", "old");
    let output =
        folder.shell("trap '' XFSZ; ulimit -f 1; etascope partition FILES --format gexf -o result");
    assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write result"));
    assert_eq!((folder.read("result"), folder.0.read_dir().unwrap().count()), ("old".into(), 3));
}

#[test]
fn a_replaced_file_keeps_its_links_and_its_permissions() {
    let folder = Folder::new("replaced");
    let path = folder.0.join("private");
    folder.write("private", "old");
    std::fs::set_permissions(&path, PermissionsExt::from_mode(0o640)).unwrap();
    symlink("private", folder.0.join("link")).unwrap();
    folder.text("partition FILES -o link");
    assert_eq!(folder.read("private"), folder.text("partition FILES"));
    assert_eq!(path.metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

#[test]
fn pipes_and_devices_are_written_in_place() {
    let folder = Folder::new("streams");
    let result = folder.text("partition FILES");
    for line in [
        "etascope partition FILES -o /dev/stdout",
        "mkfifo pipe; cat pipe & etascope partition FILES -o pipe; wait",
        "etascope partition FILES -o /dev/null && etascope partition FILES",
    ] {
        assert_eq!(String::from_utf8(folder.shell(line).stdout).unwrap(), result, "{line}");
    }
    folder.shell("echo first > log; etascope partition FILES -o /dev/stdout >> log");
    assert_eq!(folder.read("log"), format!("first\n{result}"));
}

#[test]
fn an_unwritable_path_is_reported_before_the_search() {
    let folder = Folder::new("unwritable");
    // A search of these links would end in an error of its own.
    folder.write("links.csv", "source,target,weight\n1,2,0\n");
    for command in ["partition FILES", "sweep FILES", "compare FILES", "detectability --delta 9"] {
        folder.assert_fails(
            &format!("{command} -o absent/result"),
            1,
            "cannot write absent/result",
        );
    }
    folder.assert_fails("partition FILES -o .", 1, "cannot write .");
}

#[test]
fn generate_replaces_only_its_own_files_unless_forced() {
    let folder = Folder::new("generate-over");
    let links = folder.read("links.csv");
    folder.assert_fails("generate planted -o .", 2, "--force");
    std::fs::remove_file(folder.0.join("nodes.csv")).unwrap();
    folder.assert_fails("generate planted -o .", 2, "links.csv already exists");
    assert_eq!((folder.read("links.csv"), folder.0.join("nodes.csv").exists()), (links, false));
    for (line, nodes) in [("planted --force", 200), ("school", 795), ("planted --nodes 20", 20)] {
        folder.text(&format!("generate {line} -o ."));
        assert_eq!(folder.json("inspect .")["nodes"], nodes);
    }
}
