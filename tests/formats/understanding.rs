//! The five rules by which tables are understood, each on other files than those of the cases.

use crate::sample::*;

const RING: &str = "a-b a-c b-c c-d d-e";
const LINKS: &str = "from,to\na,b\nb,c\na,c\nc,d\nd,e\n";
const NUMBERS: &str = "1-2 1-3 2-3 3-4 4-5";
const NUMBERED: &str = "4 5\n3 4\n1 2\n2 3\n1 3\n";

#[test]
fn values_tell_the_ends_and_the_weight_under_any_words() {
    assert_each_reads_as(
        "a-b:2 a-c b-c:3 c-d d-e:4",
        &[
            "laji;voima;alku;loppu\nx;2;a;b\ny;3;b;c\nx;1;a;c\ny;1;c;d\nx;4;d;e\n",
            "id,giver,kind,taker,gifts\n1,a,x,b,2\n2,b,y,c,3\n3,a,x,c,1\n4,c,y,d,1\n5,d,x,e,4\n",
            r#"{"von":["a","b","a","c","d"],"nach":["b","c","c","d","e"],"mal":[2,3,1,1,4]}"#,
        ],
    );
}

#[test]
fn beside_a_node_table_a_weight_in_unknown_words_is_only_offered() {
    let nodes = ("nodes", "id,k\na,x\nb,x\nc,y\nd,y\ne,x\n");
    for links in [
        "wer,wen,mal\na,b,2\nb,c,3\na,c,1\nc,d,1\nd,e,4\n",
        "mal,wer,wen\n2.5,a,b\n3,b,c\n1,a,c\n1,c,d\n4,d,e\n",
    ] {
        let dataset = open(&[("links", links), nodes]);
        assert_eq!(summary(&dataset), format!("{RING} | k x x y y x"));
        assert_noted(&dataset, "may have weights in \"mal\"");
        assert_noted(&dataset, "--weight-column");
    }
}

#[test]
fn a_first_line_that_could_as_well_be_a_link_is_one() {
    for text in [
        "4 5\n4 6\n4 8\n5 6\n5 8\n6 8\n",
        "6 5\n1 2\n2 3\n3 4\n4 5\n1 6\n",
        "4 5\n3 4\n1 2\n2 3\n1 3\n2 4\n",
        "7 5 2\n2 4 5\n5 4 3\n3 5 2\n5 6 5\n6 7 1\n",
    ] {
        assert_eq!(open(&[("file", text)]).networks[0].sources.len(), 6, "{text}");
    }
    assert_each_reads_as("1-2 1-3 2-3 2-4 3-4", &["4 5\n1 2\n1 3\n2 3\n2 4\n3 4\n"]);
}

#[test]
fn a_row_that_the_counts_include_is_no_header() {
    assert_each_reads_as("a-b a-c b-c p-q", &["5 4\np q\na b\nb c\na c\n"]);
}

#[test]
fn long_names_and_labels_are_no_footer_and_no_header() {
    assert_each_reads_as(
        "Ann-Bo Ann-Cy Bo-Cy Jan de la Rue-Mary Ann Lee",
        &[
            "from,to\nAnn,Bo\nBo,Cy\nAnn,Cy\n\nMary Ann Lee,Jan de la Rue\n",
            "from,to\nMary Ann Lee,Jan de la Rue\nAnn,Bo\nBo,Cy\nAnn,Cy\n",
        ],
    );
    let mixed = [("links", "from,to\nb,5\n"), ("nodes", "id,k\n5,x\n7,\nJ Doe,y\nb,z\n")];
    assert_eq!(open(&mixed).ids, ["5", "7", "J Doe", "b"]);
    let gap = [mixed[0], ("nodes", "id,k\n5,x\n7,y\n8,y\nJ Doe,\nb,z\n")];
    assert_eq!(open(&gap).ids, ["5", "7", "8", "J Doe", "b"]);
    assert_each_reads_as("a-b b-c x y z-x y z", &["from,to\nx y z,x y z\na,b\nb,c\n"]);
    let nodes = "id,p,q,r\na,,dark sea green,dark sea green\nb,x,x,x\nc,y,x,y\nd,y,y,x\ne,x,y,y\n";
    let dataset = open(&[("links", LINKS), ("nodes", nodes)]);
    assert_eq!(dataset.attribute("q").unwrap().value(0), "dark sea green");
}

#[test]
fn a_row_of_totals_without_a_sum_is_no_node() {
    assert_each_reads_as(RING, &[&format!("{LINKS}Gesamt,\n"), &format!("{LINKS}Итого:,\n")]);
    assert_each_reads_as(NUMBERS, &["von,nach\n1,2\n2,3\n1,3\n3,4\n4,5\nKokku,\n"]);
    assert_each_beside(
        &[("links", LINKS)],
        &format!("{RING} | k x x y y x"),
        &["id,k\na,x\nb,x\nc,y\nd,y\ne,x\nGesamt,\n"],
    );
    assert_eq!(open(&[("links", format!("{LINKS}Flo,\n"))]).ids.len(), 6);
    let mixed = [("links", "from,to\nb,b\n"), ("nodes", "id,k\n5,\n7,\na,\nb,x\n")];
    assert_eq!(open(&mixed).ids, ["5", "7", "a", "b"]);
}

#[test]
fn a_no_break_space_parts_nodes_and_holds_a_name_together() {
    assert_each_reads_as(
        RING,
        &[
            "a\u{a0}b\u{a0}c\nb c\nc d\nd e\ne\n",
            "a b\u{a0}c\nb c\nc d\nd\u{a0}e\ne\n",
            "a: b,\u{a0}c\nb:\u{a0}c\nc: d\nd: e\n",
        ],
    );
    assert_eq!(open(&[("file", "c\u{a0}d c d\nc d\nd e\ne c\u{a0}d\n")]).ids.len(), 4);
}

#[test]
fn a_list_of_layers_says_which_are_directed() {
    let top = "#TYPE\nmultiplex\n\n#LAYERS\nhelp,DIRECTED\nplay,UNDIRECTED\n\n#EDGES\n";
    let help = "b,a,help\nb,c,help\nc,a,help\n";
    assert_each_reads_as("b>a b>c c>a", &[&format!("{top}{help}")]);
    let dataset = open(&[("file.mpx", format!("{top}{help}c,a,play\na,b,play\n"))]);
    assert_eq!(summary(&dataset), "b>a b>c c>a | a-b a-c");
    assert!(dataset.networks[1].mutual);
}

#[test]
fn a_column_that_leads_to_a_root_is_links_and_a_code_is_not() {
    assert_each_reads_as(
        "2>1 3>1 4>2 | unit x y x y",
        &["nr;chef;unit\n1;;x\n2;1;y\n3;1;x\n4;2;y\n"],
    );
    assert_each_refused(&[("id,room,unit\n1,2,x\n2,1,y\n3,,x\n4,2,y\n", "describes nodes")]);
}

#[test]
fn rows_find_their_nodes_by_any_column_or_by_their_place() {
    assert_each_beside(
        &[("links", NUMBERED)],
        &format!("{NUMBERS} | k x x y y x"),
        &[
            "k,nummer\ny,3\nx,1\nx,2\nx,5\ny,4\n",
            "name,k\nA,x\nB,x\nC,y\nD,y\nE,x\n",
            "k\nx\nx\ny\ny\nx\n",
        ],
    );
    assert_each_beside(&[("links", LINKS)], &format!("{RING} | file 1 1 1 2 2"), &["a b c\nd e\n"]);
    assert_each_beside(
        &[("links", LINKS)],
        &format!("{RING} | k x x y missing missing | age 7 8 8 missing missing"),
        &["node,key,value\na,k,x\na,age,7\nb,k,x\nb,age,8\nc,k,y\nc,age,8\n"],
    );
}

#[test]
fn labels_in_json_are_a_node_table_in_any_shape() {
    assert_each_beside(
        &[("links", NUMBERED)],
        &format!("{NUMBERS} | file x x y y x"),
        &[
            r#"{"1": "x", "2": "x", "3": "y", "4": "y", "5": "x"}"#,
            r#"{"x": [1, 2, 5], "y": [3, 4]}"#,
            r#"[[1, "x"], [2, "x"], [3, "y"], [4, "y"], [5, "x"]]"#,
            r#"["x", "x", "y", "y", "x"]"#,
        ],
    );
}

#[test]
fn a_matrix_is_found_under_a_banner_that_fills_its_row() {
    assert_each_reads_as(
        "1-2 1-3 2-3 3-4",
        &[",,p,p,q,q\n,,1,2,3,4\np,1,0,1,1,0\np,2,1,0,1,0\nq,3,1,1,0,1\nq,4,0,0,1,0\n"],
    );
}

#[test]
fn columns_that_agree_in_their_zeros_are_no_layers() {
    let grid = ",p,q,r,s\na,3,1,0,0\nb,2,0,0,0\nc,0,4,1,0\nd,0,0,2,5\ne,0,0,0,1\n";
    let totals = format!("{grid}Total,5,5,3,6\n");
    assert_each_reads_as(&summary(&open(&[("file", grid)])), &[&totals]);
}

#[test]
fn a_file_of_neighbouring_areas_is_refused_by_name() {
    assert!(refusal(&[("areas.gal", "3\n1 2\n2 3\n2 1\n1\n3 1\n1\n")]).contains("GeoDa's GAL"));
}

#[test]
fn a_table_of_codes_does_not_name_the_nodes_that_have_its_numbers() {
    let people = ("people", "id,dept\n1,1\n2,1\n3,2\n4,2\n5,1\n");
    let dataset = open(&[("links", NUMBERED), people, ("depts", "id,floor\n1,top\n2,low\n")]);
    assert_eq!(summary(&dataset), format!("{NUMBERS} | dept 1 1 2 2 1"));
    assert_noted(&dataset, "depts is left out");
}

#[test]
fn the_body_is_found_among_what_lies_around_it() {
    assert_each_reads_as(
        NUMBERS,
        &[
            &format!("5\n{NUMBERED}"),
            &format!("5 5 5\n{NUMBERED}"),
            &format!("{NUMBERED}\nthe end of the list\n"),
            "from,to\nWho asked?,Who was asked?\n1,2\n2,3\n1,3\n3,4\n4,5\n(5 rows)\n",
            &format!("from to\n---- ----\n{NUMBERED}---------\nn = 5\n"),
            "von,nach,Gewicht\n1,2,1\n2,3,1\n1,3,1\n3,4,1\n4,5,1\nSumme,,5\n",
            "von,nach\n-,-\n1,2\n2,3\n1,3\n3,4\n4,5\n",
            "Wer,,Wie\nvon,nach,oft\n1,2,1\n2,3,1\n1,3,1\n3,4,1\n4,5,1\n",
            "1,2\n2,3,x,y\n1,3,z\n3,4\n4,5,x\n",
            "% METIS\n5 5\n2 3\n1 3\n1 2 4\n3 5\n4\n",
            &format!("# some\n{}# more\n{}", &NUMBERED[..12], &NUMBERED[12..]),
        ],
    );
    let nodes = "id,k\na,x\nb,x\nc,y\nd,y\ne,x\n";
    assert_each_reads_as(
        &format!("{RING} | k x x y y x"),
        &[
            &format!("[Knoten]\n{nodes}[Kanten]\n{LINKS}"),
            &format!("{nodes}\n{LINKS}"),
            &format!("PERSONER\n{nodes}\nBAND\n{}", LINKS.replace("from,to", "fra,til")),
        ],
    );
}

#[test]
fn a_last_row_with_a_long_name_and_a_blank_is_no_footer() {
    let nodes = "id,k,age\na,x,7\nb,x,7\nc,y,8\nd,y,8\ne,x,7\nf de la Rue,,9\n";
    let dataset = open(&[("links", LINKS), ("nodes", nodes)]);
    assert_eq!(summary(&dataset), format!("{RING} | k x x y y x missing | age 7 7 8 8 7 9"));
}

#[test]
fn lists_codes_and_missing_values_mean_the_same_in_each_layout() {
    assert_each_reads_as(
        RING,
        &[
            "from,to\na,b|c\nb,c\nc,d\nd,e\n",
            "from,to\na,\"['b', 'c']\"\nb,['c']\nc,['d']\nd,['e']\ne,[]\n",
            &format!("{LINKS}e,-99\n"),
            "from,to,weight\na,b,NaN\nb,c,-99\na,c\nc,d,n/a\nd,e,1\n",
        ],
    );
    assert_each_beside(
        &[("links", "from,to\na,b\nb,a;b\n")],
        "a-b a;b-b | k x y y",
        &["id,k\na,x\na;b,y\nb,y\n"],
    );
    assert_each_reads_as(
        "Doe, J-Doe, K Doe, K-Roe, J",
        &["from\tto\nDoe, J\tDoe, K\nDoe, K\tRoe, J\n"],
    );
    assert_each_beside(
        &[("links", LINKS)],
        &format!("{RING} | age 7 missing 8 8 7"),
        &["id,age\na,7\nb,-99\n,9\nc,8\nd,8\ne,7\n", "wer,age\na,7\n?,6\n?,9\nc,8\nd,8\ne,7\n"],
    );
}

#[test]
fn an_outcome_that_is_nonsense_is_a_question() {
    assert_each_refused(&[
        ("respondent,from,to\n7,1,2\n7,2,3\n9,1,2\n9,1,3\n", "ego networks"),
        ("von,nach,Fall\n1,2,701\n2,3,701\n3,4,701\n1,2,702\n2,4,702\n3,4,702\n", "ego networks"),
        ("Leser,Buch\n1,2\n1,3\n2,2\n3,2\n4,3\n5,1\n6,3\n7,1\n", "two kinds of node"),
        ("a b c\nb c d\nc d a\nd a b\na c b\n", "also holds the ids of nodes"),
        ("x x\ny y\nx x\nx y\ny y\n", "a node to itself"),
    ]);
    assert!(
        refusal(&[("links", LINKS), ("other", "p x\np y\nq x\nq y\n")])
            .contains("no node in common")
    );
    assert!(
        refusal(&[("links", LINKS), ("nodes", "id,k\na,x\np,x\nq,y\nr,y\ns,y\n")])
            .contains("only 1 of its 5 ids")
    );
}

#[test]
fn a_question_is_not_asked_once_it_is_answered() {
    let file = [("ties", "ego,from,to\n7,1,2\n7,2,3\n9,1,2\n9,1,3\n")];
    let with = |role: &str| {
        summary(
            &open_choosing(&file, |it| {
                *it = serde_json::from_value(
                    serde_json::json!({"roles": [{"column": "ego", "role": role}]}),
                )
                .unwrap()
            })
            .unwrap(),
        )
    };
    assert_eq!(with("layer"), "1-2 2-3 | 1-2 1-3");
    assert_eq!(with("unused"), "1-2 1-3 2-3");
}

#[test]
fn columns_of_zeros_and_ones_are_not_taken_for_ends() {
    assert!(refusal(&[("clubs", "chess,choir,golf\n1,1,0\n0,1,1\n")]).contains("cannot tell"));
}

#[test]
fn an_id_that_stands_twice_is_an_error_though_another_column_has_nodes() {
    let files = [("links", "source,target\n1,2\n2,3\n"), ("nodes", "id,floor\n1,1\n1,2\n")];
    assert!(refusal(&files).contains("one row for each node"));
}
