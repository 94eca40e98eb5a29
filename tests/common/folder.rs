//! Runs the `etascope` program as a user does.

use serde_json::Value;
use std::path::PathBuf;
use std::process::{Command, Output};

/// A folder with two triangles joined by one link, and a node 7 without any.
pub struct Folder(pub PathBuf);

impl Folder {
    pub fn new(name: &str) -> Self {
        let folder = Self(PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name));
        let _ = std::fs::remove_dir_all(&folder.0);
        std::fs::create_dir_all(&folder.0).unwrap();
        folder.write("links.csv", "source,target\n1,2\n1,3\n2,3\n3,4\n4,5\n4,6\n5,6\n");
        folder
            .write("nodes.csv", "id,kind,side\n1,a,l\n2,a,l\n3,b,l\n4,b,r\n5,b,r\n6,b,r\n7,a,r\n");
        folder
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::write(self.0.join(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.join(name)).unwrap()
    }

    /// Runs a line of the shell, in which `etascope` is the program.
    pub fn shell(&self, line: &str) -> Output {
        let line = line.replace("etascope ", "\"$0\" ").replace("FILES", "nodes.csv links.csv");
        let arguments = ["-c", &line, env!("CARGO_BIN_EXE_etascope")];
        Command::new("sh").current_dir(&self.0).args(arguments).output().unwrap()
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_etascope"));
        command.current_dir(&self.0).args(line.replace("FILES", "nodes.csv links.csv").split(' '));
        command
    }

    pub fn text(&self, line: &str) -> String {
        let Output { status, stdout, stderr } = self.command(line).output().unwrap();
        assert!(status.success(), "{line}: {}", String::from_utf8_lossy(&stderr));
        String::from_utf8(stdout).unwrap()
    }

    pub fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.text(&format!("{line} --format json"))).unwrap()
    }

    pub fn assert_fails(&self, line: &str, code: i32, words: &str) {
        let Output { status, stdout, stderr } = self.command(line).output().unwrap();
        let message = String::from_utf8(stderr).unwrap();
        assert_eq!((status.code(), stdout.len()), (Some(code), 0), "{line}: {message}");
        assert!(message.contains(words), "{line}: {message}");
    }
}

pub fn modules(report: &Value) -> Value {
    report["nodes"].as_array().unwrap().iter().map(|node| node["module"].clone()).collect()
}

pub fn total(report: &Value) -> f64 {
    report["codelength"]["total"].as_f64().unwrap()
}
