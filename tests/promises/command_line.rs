//! The release's flags still work, and every JSON field and CSV header is still there.

use crate::common::folder::Folder;
use serde_json::{Map, Value};

/// Command lines, each with the JSON or the CSV header that the release printed.
const RELEASE: &str = include_str!("../fixtures/release-0.1.0/command-line.json");
/// Their values may change, but not their types.
const FREE: [&str; 4] = ["notes", "search_ms", "shuffles", "band"];

fn assert_keeps(now: &Value, then: &Value, place: &str, is_free: bool) {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => {
            for (field, then) in then {
                let place = format!("{place}.{field}");
                let now = now.get(field).unwrap_or_else(|| panic!("{place} is gone"));
                assert_keeps(now, then, &place, is_free || FREE.contains(&&**field));
            }
        }
        (Value::Array(now), Value::Array(then)) => {
            assert!(now.len() == then.len() || (is_free && now.len() > then.len()), "{place}");
            now.iter().zip(then).for_each(|(now, then)| assert_keeps(now, then, place, is_free));
        }
        _ if is_free => {
            assert_eq!(std::mem::discriminant(now), std::mem::discriminant(then), "{place}")
        }
        (Value::Number(now), Value::Number(then)) => {
            let difference = now.as_f64().unwrap() - then.as_f64().unwrap();
            assert!(difference.abs() < 1e-9, "{place} is {now}, and was {then}");
        }
        _ => assert_eq!(now, then, "{place}"),
    }
}

#[test]
fn the_releases_commands_give_all_that_they_gave() {
    let folder = Folder::new("release");
    folder.write("found.csv", "id,module\n1,1\n2,1\n3,1\n4,2\n5,2\n6,2\n7,2\n");
    for (line, then) in serde_json::from_str::<Map<String, Value>>(RELEASE).unwrap() {
        let now = folder.text(&line);
        match then.as_str() {
            Some(header) => assert_eq!(now.lines().next(), Some(header), "{line}"),
            None => assert_keeps(&serde_json::from_str(&now).unwrap(), &then, &line, false),
        }
    }
    for line in [
        "planted --nodes 20 --density 0.3 --delta 0.1 --noise 0.1 --blocks 2 --seed 2 --output out",
        "school --students 30 --friends 3 --grade 0.5 --school 0.5 --background 0.5 --sex 0 -o out",
    ] {
        folder.text(&format!("generate {line}"));
        assert!(folder.read("out/links.csv").starts_with("source,target\n"));
    }
}
