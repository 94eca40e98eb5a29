use crate::sample::*;
use etascope::formats::{ReadError, ReadOptions, Role, TableRoles};

const LINKS: (&str, &str) = ("links.csv", "source,target\na,b\nb,c\na,c\n");

#[test]
fn a_link_list_reads_the_same_however_it_was_saved() {
    assert_each_reads_as(
        "a-b:1.5 a-c:3 b-c:2",
        &[
            "source,target,weight\na,b,1.5\nb,c,2\na,c,3",
            "\u{feff}Source,Target,Weight\r\na,b,1.5\r\nb,c,2\r\na,c,3\r\n\u{1a}",
            "FROM,TO,VALUE\ra,b,1.5\rb,c,2\ra,c,3\r",
            "source;target;weight\na;b;1,5\nb;c;2\na;c;3\n",
            "sep=;\nsource;target;weight\na;b;1,5\nb;c;2\na;c;3\n",
            "a;b;1,5\nb;c;2,0\na;c;3,0\n",
            "source\ttarget\tweight\na\tb\t1,5\nb\tc\t2\na\tc\t3\n",
            "source|target|weight\na|b|1.5\nb|c|2\na|c|3\n",
            "a b 1.5\n  b   c 2\na\tc 3 # the last\n",
            "# a 5\" disk, from A to B\n#source,target,weight\na,b,1.5\n# b,a,9\nb,c,2\na,c,3\n",
            "% made by hand\n# source target weight\na b 1.5\nb c 2\na c 3\n",
            "Friends, 2020\n\nsource,target,weight\n\na,b,1.5\n,,\nb,c,2\na,c,3\n\n",
            "Friends,,\n,,\nsource,target,weight\na,b,1.5\nb,c,2\na,c,3\n",
            "Friends at school\na,b,1.5\nb,c,2\na,c,3\n",
            ",source,target,weight\n0,a,b,1.5\n1,b,c,2\n2,a,c,3\n",
            "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",\"a\",\"b\",1.5\n\"2\",\"b\",\"c\",2\n\"3\",\"a\",\"c\",3\n",
            "\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 1.5\n\"2\" \"b\" \"c\" 2\n\"3\" \"a\" \"c\" 3\n",
            "Id,Target,Source,Type,Year,Weight\n0,b,a,x,1,1.5\n1,c,b,x,2,2\n2,c,a,x,3,3\n",
            "source, target, weight,\n\"a\", \"b\", 1.5,\n b , c , 2,\na, c, 3e0,\n",
            "person,friend,weight\na,b,1.5\nb,c,2\na,c,3\n",
            "source,target,weight\na,b,1.5\nsource,target,weight\nb,c,2\na,c,3\n",
            "a b {'weight': 1.5, 'x': 1}\nb c {'x': 2, 'weight': np.int64(2)}\na c {'weight': 3}\n",
            "a,b,mail,1.5\nb,c,mail,2\na,c,talk,3\n",
        ],
    );
}

#[test]
fn a_first_row_is_a_header_unless_it_names_a_node() {
    assert_each_reads_as(
        "a-b a-c b-c",
        &["a,b\nb,c\na,c", "who,whom\na,b\nb,c\na,c", "name,friend\na,b\nb,c\na,c"],
    );
    let nodes = ("nodes.csv", "id,club\na,x\nb,x\nc,y\nd,y\n");
    assert_each_beside(&[nodes], "a-b c-d | club x x y y", &["a,b\nc,d\n"]);
    assert_noted(&open(&[("file", "who,whom\na,b\nb,c")]), "header: \"who\", \"whom\"");
}

#[test]
fn hashtags_are_ids_and_not_comments() {
    assert_each_reads_as(
        "#a-#b #a-#c #b-#c",
        &["source,target\n#a,#b\n#b,#c\n#a,#c", "#a #b\n#b #c\n#a #c"],
    );
}

#[test]
fn a_node_table_reads_the_same_however_it_was_saved() {
    assert_each_beside(
        &[LINKS],
        "a-b a-c b-c | club x x y",
        &[
            "id,club\na,x\nb,x\nc,y\n",
            "club,ID\ny,c\nx,a\nx,b\n",
            "Id,Label,timeset,club\na,Ann,,x\nb,Bo,,x\nc,Cy,,y\n",
            "club;name\nx;a\nx;b\ny;c\n",
            "member,club\na,x\nb,x\nc,y\n",
            ",club\na,x\nb,x\nc,y\n",
            ",name,club\n0,a,x\n1,b,x\n2,c,y\n",
            "Id,Label,club\n0,a,x\n1,b,x\n2,c,y\n",
            "\"club\"\n\"a\" \"x\"\n\"b\" \"x\"\n\"c\" \"y\"\n",
            "Members\n\n# id\tclub\na\tx\nb\tx\nc\ty\n",
            "id,club\na,x\nb,x\nc,y\nc,y\n",
        ],
    );
}

#[test]
fn infomaps_two_files_are_told_apart_without_headers() {
    let labels = ("meta.txt", "# metadata\n1 1\n2 1\n3 2\n");
    assert_each_beside(&[labels], "1-2 2-3 | meta 1 1 2", &["1 2\n2 3\n", "1 2\n2 3 1\n2 1 0\n"]);
}

#[test]
fn a_label_column_with_repeats_is_an_attribute_and_otherwise_a_name() {
    assert_each_beside(&[LINKS], "a-b a-c b-c | label x x y", &["id,label\na,x\nb,x\nc,y\n"]);
    assert_eq!(open(&[LINKS, ("nodes", "id,label\na,Ann\nb,\nc,Cy\n")]).names, ["Ann", "b", "Cy"]);
}

#[test]
fn whole_numbers_name_one_node_in_any_spelling() {
    let dataset =
        open(&[("links", "source,target\n7.0,8\n07,10\n"), ("nodes", "id,k\n007,x\n8,y\n10.0,y")]);
    assert_eq!(summary(&dataset), "7-8 7-10 | k x y y");
    assert_eq!(open(&[("links", "source,target\n7,07\n7,a\n")]).ids, ["07", "7", "a"]);
}

#[test]
fn unmatched_nodes_are_kept_and_counted() {
    let dataset = open(&[LINKS, ("nodes", "id,club\na,x\nb,NA\nz,y\n")]);
    assert_eq!(summary(&dataset), "a-b a-c b-c | club x missing missing y");
    assert_noted(&dataset, "has no row for 1 node of the network");
    assert!(refusal(&[LINKS, ("nodes", "id,club\nx,1\ny,2\n")]).contains("none that match"));
    assert!(
        refusal(&[LINKS, ("nodes", "id,club\na,1\na,2\n")]).contains("line 3: expected one row")
    );
}

#[test]
fn several_link_files_are_networks_named_after_them() {
    let dataset = open(&[LINKS, ("data/advice.csv", "from,to\na,d\n")]);
    let names: Vec<_> = dataset.networks.iter().map(|list| &list.name).collect();
    assert_eq!(names, ["links", "advice"]);
    assert_eq!(summary(&dataset), "a-b a-c b-c | a-d");
}

#[test]
fn a_node_table_alone_asks_for_links() {
    for text in ["id,club\n1,2\n2,1\n", "member,club\na,x\nb,x\nc,y\nd,y\n"] {
        let error = open_with(&[("nodes", text)], &ReadOptions::page()).unwrap_err();
        assert_eq!(error, ReadError::OnlyNodes { file: "nodes".into() });
    }
}

#[test]
fn bad_rows_are_named_with_line_and_value() {
    assert_each_refused(&[
        ("source,target,weight\r\na,b,1\r\n\r\nb,c,-2\r\n", "file, line 4: expected a weight"),
        ("source,target,weight\na,b,inf\n", "found \"inf\""),
        ("1 2 heavy\n2 3 1\n1 3 2\n3 4 2\n", "line 1: expected a weight"),
        ("source,target,weight\na,b,1\nb,c", "line 3: expected a weight"),
        ("source,target\na,b\nc", "line 3: expected a source and a target"),
        ("source,target\na,b\nDoe, J,c\n", "line 3: expected 2 cells"),
        ("source,target\na,b\nb,\"c\nc,d\n", "line 3: expected a closing quote"),
        ("source\ttarget\tweight\na\tb\t1,234\nb\tc\t7\n", "decimals or thousands"),
        ("source;target;weight\na;b;1,5\nb;c;1.234\n", "one decimal mark"),
        ("source,target\n", "expected at least one link"),
        ("\n\n", "no data"),
        ("\u{89}PNG\0\0\0\r", "binary data"),
    ]);
}

#[test]
fn columns_in_doubt_come_with_a_preview_that_can_be_answered() {
    let file = [("calls", "caller,year,callee,minutes\na,2020,b,3\nb,2020,c,4\n")];
    let Err(ReadError::Columns(preview)) = open_with(&file, &ReadOptions::page()) else { panic!() };
    assert_eq!(preview.header.unwrap(), ["caller", "year", "callee", "minutes"]);
    assert_eq!(preview.rows[1], ["b", "2020", "c", "4"]);

    let roles = vec![Role::Source, Role::Ignore, Role::Target, Role::Weight];
    let tables = vec![TableRoles { file: preview.file, header: true, roles }];
    let answered = open_with(&file, &ReadOptions { tables, ..ReadOptions::page() }).unwrap();
    assert_eq!(summary(&answered), "a-b:3 b-c:4");

    let mut options = ReadOptions::page();
    options.columns.source = Some("caller".into());
    options.columns.target = Some("3".into());
    options.columns.weight = Some("minutes".into());
    assert_eq!(summary(&open_with(&file, &options).unwrap()), "a-b:3 b-c:4");
}

#[test]
fn names_keep_their_accents_in_every_encoding() {
    let text = "source,target\nJosé,Zoë\nZoë,Müller\n";
    let utf16 =
        |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect();
    let encoded: [Vec<u8>; 4] = [
        utf16(u16::to_le_bytes, &format!("\u{feff}{text}")),
        utf16(u16::to_be_bytes, &format!("\u{feff}{text}")),
        utf16(u16::to_le_bytes, text),
        text.chars().map(|c| c as u8).collect(),
    ];
    for bytes in &encoded {
        assert_eq!(open(&[("file", bytes)]).ids, ["José", "Müller", "Zoë"]);
    }
    assert_noted(&open(&[("file", &encoded[3])]), "windows-1252");
}

#[test]
fn matrices_read_with_or_without_names() {
    assert_each_reads_as(
        "a-b:2 b-c",
        &[
            ",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\n",
            "name;a;b;c\nc;;1;\na;;2;\nb;2;;1\n",
            "a b c\na 0 2 0\nb 2 0 1\nc 0 1 0\n",
            "a,b,c\n0,2,0\n2,0,1\n0,1,0\n",
            "a,0,2,0\nb,2,0,1\nc,0,1,0\n",
        ],
    );
    assert_each_reads_as(
        "1>2 2>3 3>1",
        &["0 1 0\n0 0 1\n1 0 0\n", "\"\",X1,X2,X3\n1,0,1,0\n2,0,0,1\n3,1,0,0\n"],
    );
    assert_each_reads_as("1-2 1-3 2-3", &["1 2 1\n2 3 1\n1 3 1\n"]);
    assert_each_refused(&[
        (",a,b,c\na,0,2,0\nb,2,0,1\n", "only 2 rows"),
        ("0 1 0 0 1\n1 0 0 0 0\n0 0 0 1 0\n", "only 3 rows"),
        (",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1", "line 4: expected 3 entries"),
    ]);
}

#[test]
fn a_weighted_chain_is_not_taken_for_row_numbers() {
    assert_each_reads_as("1-2:2 2-3:3 3-4:2 4-5:3", &["1 2 2\n2 3 3\n3 4 2\n4 5 3"]);
    assert_each_reads_as("1-2:0.5 2-3 3-4 4-5", &["1,2,0.5\n2,3,1\n3,4,1\n4,5,1"]);
    assert_each_refused(&[("0,1,2\n1,2,3\n2,1,3\n3,3,4", "cannot tell which")]);
}

#[test]
fn a_node_may_be_called_like_a_column() {
    assert_each_reads_as("a-b a-name b-name", &["a b\nname a\nb name", "a name\na b\nb name"]);
}

#[test]
fn commas_inside_quotes_do_not_separate() {
    let texts = [r#""Doe, J" "Roe, K" 2"#, r#""Doe, J","Roe, K",2"#, "Doe, J\tRoe, K\t2"];
    assert_each_reads_as("Doe, J-Roe, K:2", &texts);
}

#[test]
fn a_review_previews_each_table_with_its_guess() {
    let files = [("mail", "from,to,sent\na,b,3\nb,c,4\n"), ("staff", "id,team\na,x\nb,x\nc,y\n")];
    let mut options = ReadOptions { review: true, ..ReadOptions::page() };
    let mut guesses = Vec::new();
    while let Err(ReadError::Columns(preview)) = open_with(&files, &options) {
        guesses.push(preview.roles.clone());
        let weigh = |role| if role == Role::Ignore { Role::Weight } else { role };
        let roles = preview.roles.into_iter().map(weigh).collect();
        options.tables.push(TableRoles { file: preview.file, header: true, roles });
    }
    let links = vec![Role::Source, Role::Target, Role::Ignore];
    assert_eq!(guesses, [links, vec![Role::Id, Role::Attribute]]);
    assert_eq!(summary(&open_with(&files, &options).unwrap()), "a-b:3 b-c:4 | team x x y");
}
