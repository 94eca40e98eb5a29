//! The workspace file.

use crate::common::random::seeded;
use crate::sample::gzipped;
use etascope::formats::{InputFile, Limits, ReadOptions, Workspace, read};
use etascope::search::Effort;
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// Written by the first release. Every later one must open it, so it is never written anew.
const VERSION_1: &str = include_str!("../fixtures/version-1/workspace.etascope.json");

fn open(bytes: impl Into<Vec<u8>>, limits: Limits) -> Result<Option<Workspace>, String> {
    Workspace::read(&InputFile::new("work", bytes), limits).map_err(|error| error.to_string())
}

fn whole(bytes: impl Into<Vec<u8>>) -> Workspace {
    open(bytes, Limits::PAGE).unwrap().unwrap()
}

fn written(workspace: &Workspace) -> Vec<u8> {
    let mut out = Vec::new();
    workspace.write(&mut out).unwrap();
    out
}

#[test]
fn version_1_opens_whole() {
    let Workspace { dataset, view, .. } = whole(VERSION_1);
    let view = view.unwrap();
    assert_eq!((dataset.name(3), dataset.attributes[1].value(2)), ("Émile", "missing"));
    let [ring, links] = &dataset.networks[..] else { panic!("two networks") };
    assert_eq!((ring.directed, links.directed, links.mutual), (true, false, false));
    assert_eq!(ring.weights, Some(vec![0.5, 1.0, 2.0, 1.0, 1.0, 3.0]));
    assert_eq!(view.settings.network.as_deref(), Some("links"));
    assert_eq!((view.eta, view.seed, view.effort), (2.0, Some(7), Some(Effort::Thorough)));
    assert_eq!(view.positions[4], [34.483456, 16.5]);
    assert_eq!(view.path, [[1, 1, 1, 2, 2, 2], [2, 2, 3, 1, 1, 1]]);
}

#[test]
fn packing_sorted_keys_and_unknown_fields_change_nothing() {
    let mut json: serde_json::Value = serde_json::from_str(VERSION_1).unwrap();
    json["view"]["later"] = true.into();
    json.sort_all_objects();
    assert_eq!(whole(format!("{json:#}")), whole(VERSION_1));
    assert_eq!(whole(gzipped(VERSION_1)), whole(VERSION_1));
}

#[test]
fn its_data_reads_like_any_file_and_joins_a_node_table() {
    let files = [InputFile::new("work", VERSION_1), InputFile::new("more.csv", "id,club\n1,chess")];
    let alone = read(&files[..1], &ReadOptions::command_line()).unwrap();
    let saved = whole(VERSION_1).dataset;
    assert!(alone.notes[0].contains("not its settings"));
    assert_eq!(etascope::network::Dataset { notes: Vec::new(), ..alone }, saved);
    let joined = read(&files, &ReadOptions::page()).unwrap();
    assert_eq!(joined.attribute("club").unwrap().value(0), "chess");
}

#[test]
fn other_json_is_no_workspace() {
    let json = r#"{"links": [{"source": "etascope-workspace", "target": "format"}]}"#;
    assert_eq!(open(json, Limits::PAGE), Ok(None));
}

#[test]
fn each_fault_is_named() {
    for (good, bad, cause) in [
        (r#""version":1"#, r#""version":2,"ids":0"#, "needs a newer Etascope"),
        (r#""version":1,"#, "", "missing field `version`"),
        (r#"["1","2""#, r#"["1","1""#, "\"1\" twice"),
        (r#"["1","2""#, r#"["1","1 ""#, "without space"),
        (r#""Zoë","#, "", "6 names"),
        (r#"["a","b"]"#, r#"["a"]"#, "labels below 1"),
        ("[0,0,1,1,1,1]", "[0]", "6 labels"),
        (r#""name":"ring""#, r#""name":"links""#, "each network once"),
        ("[1,2,3,4,5,0]", "[1,2,3,4,5,6]", "node numbers below 6"),
        ("[1,2,3,4,5,0]", "[1,2,3,4,5,-1]", "-1"),
        ("[0.5,", "[", "6 targets and weights"),
        ("[0.5,", "[-0.5,", "weights that are at least 0"),
        (r#""network":"links""#, r#""network":"x""#, "network to be one of"),
        (r#""shapes":"age""#, r#""shapes":"x""#, "attribute to be one of"),
        (r#""bins":4"#, r#""bins":0"#, "bins to be"),
        (r#""tau":0.15"#, r#""tau":1"#, "tau to be"),
        (r#""seed":7"#, r#""seed":9007199254740992"#, "seed to be"),
        (r#""eta":2.0"#, r#""eta":-1"#, "eta to be"),
        (r#""eta":2.0"#, r#""eta":"x""#, "for eta"),
        ("[34.483456,16.5],", "", "6 positions"),
        ("16.5", "1e30", "coordinates within"),
        ("[1,1,1,2,2,2]", "[1]", "each of 6 nodes"),
        ("[1,1,1,2,2,2]", "[1,1,1,2,2,7]", "modules up to 6"),
    ] {
        let error = open(VERSION_1.replacen(good, bad, 1), Limits::PAGE).unwrap_err();
        assert!(error.contains(cause), "{bad}: {error}");
    }
}

#[test]
fn each_limit_holds() {
    for (limits, cause) in [
        (Limits { nodes: 5, ..Limits::PAGE }, "5 nodes"),
        (Limits { links: 12, ..Limits::PAGE }, "12 links"),
        (Limits { labels: 11, ..Limits::PAGE }, "11 labels"),
        (Limits { file_bytes: 99, ..Limits::PAGE }, "99 bytes a file"),
        (Limits { unpacked_bytes: 600, ..Limits::PAGE }, "600 bytes once unpacked"),
    ] {
        let error = open(gzipped(VERSION_1), limits).unwrap_err();
        assert!(error.contains(cause), "{error}");
    }
}

#[test]
fn a_cut_file_is_never_a_smaller_network() {
    let text = VERSION_1.trim_end().as_bytes();
    for length in 0..text.len() {
        assert!(read(&[InputFile::new("work", &text[..length])], &ReadOptions::page()).is_err());
    }
}

proptest! {
    #![proptest_config(seeded(256))]

    #[test]
    fn what_is_written_reads_back_unchanged(
        text in ".*",
        weight in 0.0..f64::MAX,
        x in -1e9f32..1e9,
        eta in prop_oneof![0.0..1e6, Just(f64::INFINITY)],
    ) {
        let mut workspace = whole(VERSION_1);
        workspace.dataset.names[0] = text.clone();
        workspace.dataset.notes.push(text);
        workspace.dataset.networks[0].weights = Some(vec![weight; 6]);
        workspace.dataset.networks[1].mutual = true;
        let view = workspace.view.as_mut().unwrap();
        (view.positions[0][0], view.eta) = (x, eta);
        prop_assert_eq!(whole(written(&workspace)), workspace);
    }

    #[test]
    fn a_mutated_file_is_refused_or_can_be_used(at: Index, byte in select(&b"019-,[]\" e"[..])) {
        let mut bytes = VERSION_1.as_bytes().to_vec();
        *at.get_mut(&mut bytes) = byte;
        if let Ok(Some(Workspace { dataset, view: Some(view), .. })) = open(bytes, Limits::PAGE) {
            let model = etascope::codelength::Model::new(&dataset, &view.settings).unwrap();
            for modules in &view.path {
                prop_assert!(model.score(modules).codelength.total(view.eta).is_finite());
            }
        }
    }
}

#[test]
fn the_users_own_partition_is_kept_and_checked() {
    let mut saved = Workspace::new("A pair", crate::sample::open(&[("links", "from,to\na,b")]));
    for (own, is_whole) in [(vec![2, 1], true), (vec![1], false), (vec![1, 3], false)] {
        saved.view.get_or_insert_default().own = Some(own);
        let mut json = Vec::new();
        saved.write(&mut json).unwrap();
        match Workspace::read(&InputFile::new("file", json), Limits::PAGE) {
            Ok(back) => assert!(is_whole && back.as_ref() == Some(&saved)),
            Err(error) => assert!(!is_whole && error.to_string().contains("own partition")),
        }
    }
}
