//! What typing, pasting and copying between systems does to a file.

use crate::sample::*;

const LINKS: (&str, &str) = ("links.csv", "source,target\nZoë,José\nJosé,Müller\n");

#[test]
fn an_accent_is_the_same_composed_or_not() {
    assert_each_beside(
        &[LINKS],
        "José-Müller José-Zoë | club thé thé x",
        &[
            "id,club\nJose\u{301},thé\nMu\u{308}ller,the\u{301}\nZoe\u{308},x\n",
            r#"[{"id": "Jose\u0301", "club": "thé"}, {"id": "Müller", "club": "the\u0301"}, {"id": "Zoë", "club": "x"}]"#,
        ],
    );
}

#[test]
fn one_stray_byte_in_utf8_is_an_error_and_not_another_encoding() {
    let bytes = [b"source,target\nA\xff,B\n", "Zoë,José\nJosé,Müller\n".as_bytes()].concat();
    assert!(refusal(&[("file", bytes)]).contains("line 2: expected UTF-8 text throughout"));
}

#[test]
fn pasted_text_may_come_between_fences() {
    assert_each_reads_as(
        "a-b b-c",
        &["```csv\nfrom\tto\na\tb\nb\tc\n```\n", "```json\n[[\"a\", \"b\"], [\"b\", \"c\"]]\n```"],
    );
}

#[test]
fn labels_and_ids_that_look_alike_stay_apart_with_a_note() {
    for slip in ["Chess", "chess.", "ｃｈｅｓｓ"] {
        let dataset =
            open(&[LINKS, ("nodes", &format!("id,club\nZoë,chess\nJosé,{slip}\nMüller,chess"))]);
        assert_eq!(dataset.attributes[0].values.len(), 2);
        assert_noted(&dataset, "labels of \"club\" look alike");
    }
    assert_noted(
        &open(&[("links", "from,to\nAnn,Bo\nann,Bo")]),
        "ids look alike, such as \"Ann\" and \"ann\"",
    );
}

#[test]
fn a_row_of_totals_is_named_in_a_note() {
    let dataset = open(&[LINKS, ("nodes", "id,age\nZoë,1\nJosé,2\nMüller,3\nTotal,6")]);
    assert_noted(&dataset, "1 node that no link names: \"Total\"");
}

#[test]
fn a_link_table_without_rows_is_blamed_before_its_node_table() {
    let message = refusal(&[("links", "source,target\n"), ("nodes", "id,club\na,x\n")]);
    assert!(message.starts_with("links: expected at least one link"), "{message}");
}
