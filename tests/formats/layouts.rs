//! Each layout of a table, in the forms that people have it in.

use crate::sample::*;
use etascope::formats::{Layout, ReadError, ReadOptions, Reader, TableLayout};

const LINKS: (&str, &str) = ("links.csv", "source,target\na,b\nb,c\na,c\n");
const CLUBS: &str = ",chess,choir,golf\nAnn,1,1,0\nBo,0,1,0\nCy,1,1,1\nDi,0,0,1\n";

#[test]
fn surveys_read_from_columns_and_from_lists() {
    assert_each_reads_as(
        "Ann>Bo Ann>Cy Bo>Ann Cy>Di | Team x x y y",
        &[
            "Name,Team,Friends\nAnn,x,\"Bo, Cy\"\nBo,x,ann\nCy,y,Di\nDi,y,none\n",
            "Name,Team,Who do you study with?\nAnn,x,Bo and Cy\nBo,x,Ann\nCy,y,DI\nDi,y,\n",
            "Name,Team,Named\nAnn,x,\"['Bo', 'Cy']\"\nBo,x,['Ann']\nCy,y,['Di']\nDi,y,[]\n",
            "You,Team,Person 1,Person 2,Person 3\nAnn,x,Bo,Cy,\nBo,x,Ann,,\nCy,y,Di,,\nDi,y,,,\n",
            "You,Team,First choice,Second choice\nAnn,x,Bo,Cy\nBo,x,Ann,NA\nCy,y,Di,-\nDi,y,,\n",
            "ID,Start time,Email,Name,You,Team,Friends\n1,3/2/26 9:00,anonymous,,Ann,x,Bo;Cy;\n\
             2,3/2/26 9:01,anonymous,,Bo,x,Ann;\n3,3/2/26 9:02,anonymous,,Cy,y,Di;\n\
             4,3/2/26 9:03,anonymous,,Di,y,\n",
        ],
    );
    assert_each_reads_as(
        "1>2 1>3 2>1 3>4 | age 1 2 2 3",
        &[
            "id,age,f1,f2\n1,1,2,3\n2,2,1,0\n3,2,4,0\n4,3,0,0\n",
            "id,age,friends\n1,1,2 3\n2,2,1\n3,2,4\n4,3,\n",
            "id,age,friend1,friend2\n1,1,2.0,3.0\n2,2,1.0,\n3,2,4.0,\n4,3,,\n",
        ],
    );
}

#[test]
fn a_survey_lists_the_names_that_match_nobody() {
    let dataset =
        open(&[("file", "name,friend 1,friend 2\nAnn Lee,Bo,Zed\nBo,ann  lee,Cy\nCy,Bo,\n")]);
    assert_eq!(dataset.ids, ["Ann Lee", "Bo", "Cy", "Zed"]);
    assert_noted(&dataset, "such as \"ann  lee\" to \"Ann Lee\"");
    assert_noted(
        &dataset,
        "matching nobody who answered. Each is kept as a node with the label \"missing\": \"Zed\"",
    );
}

#[test]
fn each_question_of_a_survey_is_a_network() {
    let text = "name,friend1,friend2,advice1,advice2\na,b,c,c,\nb,a,,c,\nc,b,,a,b\n";
    assert_eq!(summary(&open(&[("file", text)])), "a>b a>c b>a c>b | a>c b>c c>a c>b");
}

#[test]
fn likes_and_dislikes_stay_apart_and_a_slip_gets_a_guess() {
    let text = "name,Who do you like?,Who would you not pick?\nAna Lopez,Eli,Cy\nEli Wong,Ana Lopes,Cy\nCy,Eli Wong,Ana Lopez\n";
    let dataset = open(&[("file", text)]);
    assert_eq!(dataset.networks.len(), 2);
    assert_noted(&dataset, r#""Ana Lopes" ("Ana Lopez"?), "Eli" ("Eli Wong"?)"#);
}

#[test]
fn a_few_columns_beside_a_matrix_are_labels() {
    assert_each_reads_as(
        "Ann-a Ann-d Bo-b Bo-c | Year 9 10 missing missing missing missing | mode row row column column column column",
        &[
            "Name,Year,a,b,c,d\nAnn,9,1,0,0,1\nBo,10,0,1,1,0\n",
            "Name,Year,a,b,c,d\nAnn,9,x,,,x\nBo,10,,x,x,\n",
        ],
    );
    assert_each_reads_as(
        "a-b a-c c-d | sex f m m f",
        &[",a,b,c,d,sex\na,0,1,1,0,f\nb,1,0,0,0,m\nc,1,0,0,1,m\nd,0,0,1,0,f\n"],
    );
}

#[test]
fn marks_on_a_scale_are_no_nominations() {
    let table = "id,mark1,mark2\n1,2,2\n2,3,1\n3,3,2\n4,1,1\n";
    assert!(refusal(&[("file", table)]).contains("describes nodes"));
    let links = ("links", "1 2\n1 3\n3 4\n");
    assert_each_beside(&[links], "1-2 1-3 3-4 | mark1 2 3 3 1 | mark2 2 1 2 1", &[table]);
}

#[test]
fn times_are_neither_nodes_nor_weights() {
    assert_each_reads_as(
        "1-2 1-3 2-3 3-4",
        &[
            "20 1 2\n20 3 4\n40 1 2\n60 2 3\n80 1 3\n",
            "NaN 1 2\n20 3 4\n40 1 2\n60 2 3\n80 1 3\n100 1 2\n",
            "t,i,j\n1,1,2\n1,3,4\n2,2,3\n3,1,3\n",
            "# timestamp,user_a,user_b,rssi\n0,1,2,-80\n0,1,3,-70\n300,2,3,-60\n300,3,4,-90\n",
            "1385982020 1 2\n1385982020 3 4\n1385982041 2 3\n1385982067 1 3\n",
            "1,2,1400000000123\n3,4,1400000900000\n2,3,1400000000999\n1,3,1400070000000\n",
            "2020-01-02 10:00\t1\t2\n2020-01-02 10:05\t3\t4\n2020-01-03 09:00\t2\t3\n2020-01-04 09:00\t1\t3\n",
            "1 2 1 1400000000\n2 3 1 1400000100\n1 3 1 1400000300\n3 4 1 1400000400\n",
            "1 2 1999\n3 4 2001\n2 3 1999\n1 3 2004\n1 2 2005\n",
        ],
    );
    assert_each_reads_as(
        "58-67 60-70 67-74 | class 3B 3B 3B 3B 4A",
        &["31220\t58\t67\t3B\t3B\n31220\t60\t70\t3B\t3B\n31240\t67\t74\t3B\t4A\n"],
    );
    assert_each_reads_as("a-b:400000000 b-c:3000000000", &["a b 400000000\nb c 3000000000\n"]);
}

#[test]
fn a_node_table_may_have_times_and_layers() {
    let links = ("links", "10 20\n20 30\n30 40\n");
    let tables =
        ["id layer date\n10 1 2020-01-02\n20 2 2020-01-02\n30 2 2020-01-03\n40 1 2020-01-04\n"];
    let labels = "layer 1 2 2 1 | date 2020-01-02 2020-01-02 2020-01-03 2020-01-04";
    assert_each_beside(&[links], &format!("10-20 20-30 30-40 | {labels}"), &tables);
    let labels = "column 2 1 2 3 1 | column 3 2 3 1 3";
    assert_each_beside(
        &[links],
        &format!("10-20 20-30 30-40 | {labels}"),
        &["10 1 2\n20 2 3\n30 3 1\n40 1 3\n"],
    );
}

#[test]
fn the_ends_are_found_wherever_they_stand() {
    assert_each_reads_as(
        "a-b a-c b-c",
        &[
            "edge_id,u,v\n1,a,b\n2,b,c\n3,a,c\n",
            "year,exporter,importer\n2020,a,b\n2020,b,c\n2021,a,c\n",
            "#No\tScore A\tCountry A\tCountry B\n7\t0.5\ta\tb\n9\t0.1\tb\tc\n8\t0.2\ta\tc\n",
        ],
    );
    assert_each_beside(
        &[("nodes", "id,k\na,x\nb,x\nc,y\nd,y\n")],
        "a-b c-d | k x x y y",
        &["rec,kind,who,whom\n1,p,a,b\n2,q,c,d\n", "from,to,payer,payee\n11,12,a,b\n13,14,c,d\n"],
    );
}

#[test]
fn layers_are_networks() {
    assert_each_reads_as(
        "1-2 2-3 3-4 | 1-3:2",
        &[
            "source,target,weight,layer\n1,2,1,x\n1,3,2,y\n2,3,1,x\n3,4,1,x\n",
            "# layer source target weight\n1 1 2 1\n1 2 3 1\n2 1 3 2\n1 3 4 1\n",
            "*Multilayer\n1 1 1 2\n1 2 1 3\n1 3 1 4\n1 1 2 1 5\n2 1 2 3 2\n",
        ],
    );
    assert_each_reads_as(
        "1-2 2-3 3-4 4-5 | 1-3:2",
        &["1 1 2 1\n1 2 3 1\n1 3 4 1\n1 4 5 1\n2 1 3 2\n"],
    );
}

#[test]
fn adjacency_lists_and_sif_read_with_one_target_or_several() {
    assert_each_reads_as(
        "a-b a-c a-d b-c",
        &[
            "a b c d\nb c\nc\nd\n",
            "a,b,c,d\nb,c,,\nc,,,\nd,,,\n",
            "a: b, c, d\nb: c\nc: a\n",
            "node neighbours\na b c d\nb c\nc\nd\n",
            "a pp b c d\nb pd c\n",
            "a\tbinds\tb\nb\tbinds\tc\na\tblocks\tc\na\tbinds\td\n",
        ],
    );
}

#[test]
fn a_missing_end_drops_the_link_and_keeps_the_other_node() {
    for end in ["NA", "", "nan", "#N/A", "#REF!"] {
        let dataset = open(&[("file", format!("from,to,weight\n1,2.0,2\n3,{end},\n{end},4,1\n"))]);
        assert_eq!((summary(&dataset), dataset.ids.len()), ("1-2:2".into(), 4), "{end}");
        assert_noted(&dataset, "2 links with a missing end");
    }
}

#[test]
fn a_row_of_totals_is_no_link_but_a_company_may_be_called_total() {
    assert_each_reads_as(
        "1-2:3 2-3:4",
        &["from,to,weight\n1,2,3\n2,3,4\nTotal,5,7\n", "from,to,weight\n1,2,3\n2,3,4\nSum,,7\n"],
    );
    assert_each_reads_as("BP-Shell:3 BP-Total:4", &["from,to,weight\nBP,Shell,3\nTotal,BP,4\n"]);
}

#[test]
fn namibia_stays_a_node() {
    assert_each_reads_as("AO-NA NA-ZA", &["from,to\nZA,NA\nNA,AO\n"]);
    assert_each_reads_as("NA-x", &["\"from\",\"to\"\n\"x\",\"NA\"\n"]);
    assert_each_reads_as("NY-TX", &["\"from\",\"to\"\n\"NY\",\"TX\"\n\"NY\",NA\n"]);
    assert_each_beside(&[("nodes", "id,k\nNA,x\nb,y\n")], "NA-b | k x y", &["from,to\nNA,b\n"]);
}

#[test]
fn matrices_read_as_r_numpy_and_pivot_tables_write_them() {
    assert_each_reads_as(
        "1-2 1-3",
        &[
            "\"V1\" \"V2\" \"V3\"\n\"1\" 0 1 1\n\"2\" 1 0 0\n\"3\" 1 0 0\n",
            ",1,2,3\n1,FALSE,TRUE,TRUE\n2,TRUE,FALSE,FALSE\n3,TRUE,FALSE,FALSE\n",
            "[[0. 1. 1.]\n [1. 0. 0.]\n [1. 0. 0.]]\n",
            "[[0,1,1],[1,0,0],[1,0,0]]",
            "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n1\n0\n0\n0\n",
        ],
    );
    assert_each_reads_as(
        "a-b a-c:2 b-d:3 c-d",
        &[
            ",a,b,c,d,Summe\na,0,1,2,0,3\nb,1,0,0,3,4\nc,2,0,0,1,3\nd,0,3,1,0,4\nSumme,3,4,3,4,14\n",
            ",Total,a,b,c,d\na,3,0,1,2,0\nb,4,1,0,0,3\nc,3,2,0,0,1\nd,4,0,3,1,0\n",
            "\"\",a,b,c,d\n1,0,1,2,0\n2,1,0,0,3\n3,2,0,0,1\n4,0,3,1,0\n",
        ],
    );
    assert_each_reads_as(
        "a>b a>c:2 c>b c>d:3",
        &[
            "from,b,c,d,All\na,1,2,0,3\nc,1,0,3,4\nAll,2,2,3,7\n",
            "Sum of w,Column Labels,,,\nRow Labels,b,c,d,Grand Total\na,1,2,,3\nc,1,,3,4\nGrand Total,2,2,3,7\n",
        ],
    );
}

#[test]
fn a_negative_entry_asks_for_a_threshold() {
    let file = [("r", ",a,b,c\na,1,-0.3,0.5\nb,-0.3,1,0.2\nc,0.5,0.2,1\n")];
    assert!(open_with(&file, &ReadOptions::page()).unwrap_err().needs_threshold());
    let from = |least| open_choosing(&file, |it| it.threshold = Some(least));
    assert_eq!(summary(&from(0.0).unwrap()), "a-c:0.5 b-c:0.2");
    assert_eq!(summary(&from(0.3).unwrap()), "a-c:0.5");
    assert!(from(f64::NAN).unwrap_err().to_string().contains("threshold"));
}

#[test]
fn two_mode_data_keeps_its_sides_apart() {
    assert_each_reads_as(
        "1-column 1 1-column 3 2-column 2 3-column 1 4-column 2 | mode row row row row column column column",
        &["1 0 1\n0 1 0\n1 0 0\n0 1 0\n", ",1,2,3\n1,1,0,1\n2,0,1,0\n3,1,0,0\n4,0,1,0\n"],
    );
    assert_each_reads_as(
        "1-movie 1 1-movie 2 2-movie 1 | mode user user movie movie",
        &["userId,movieId\n1,1\n1,2\n2,1\n"],
    );
    assert_each_reads_as(
        "1-2 1-3 | mode row column column",
        &[
            "dl nr=1 nc=2\ndata:\n1 1\n",
            "%%MatrixMarket matrix coordinate pattern general\n1 2 2\n1 1\n1 2\n",
        ],
    );
}

#[test]
fn a_projection_weighs_shared_neighbours() {
    let onto = |side: &str| open_choosing(&[("clubs", CLUBS)], |it| it.project = Some(side.into()));
    assert_eq!(summary(&onto("row").unwrap()), "Ann-Bo Ann-Cy:2 Bo-Cy Cy-Di");
    assert_eq!(summary(&onto("column").unwrap()), "chess-choir:2 chess-golf choir-golf");
    assert!(onto("rows").unwrap_err().to_string().contains("one of \"column\", \"row\""));
}

#[test]
fn a_projection_past_the_limit_is_refused() {
    let members: String = (1..=4000).map(|member| format!("{member} 1\n")).collect();
    let file = [("club", format!("% bip\n{members}"))];
    let error = open_choosing(&file, |it| it.project = Some("first".into())).unwrap_err();
    assert!(error.to_string().ends_with("5 million links once projected"), "{error}");
}

#[test]
fn a_table_of_zeros_and_ones_describes_the_nodes_that_it_names() {
    let table = ",p,q,r\na,1,0,0\nb,0,1,0\nc,0,0,1\nd,1,0,0\n";
    assert_each_beside(&[LINKS], "a-b a-c b-c | p 1 0 0 1 | q 0 1 0 0 | r 0 0 1 0", &[table]);
}

#[test]
fn a_close_call_asks_and_each_layout_is_offered_with_its_counts() {
    let files = inputs(&[("grid", ",1,2,3,4\nA,1,0,1,0\nB,0,1,1,0\nC,0,0,0,1\nD,1,1,0,0\n")]);
    let reader = Reader::new(ReadOptions::page()).files(&files);
    let Err(ReadError::Columns(preview)) = reader.read() else { panic!("it did not ask") };
    let offers = reader.offers(&preview.file).unwrap();
    assert_eq!(offers.iter().map(|offer| offer.layout).collect::<Vec<_>>(), Layout::ALL);
    let likely = offers.iter().filter(|offer| offer.is_likely);
    let counts: Vec<_> = likely.map(|it| (it.layout, it.counts.unwrap().nodes)).collect();
    assert_eq!(counts, [(Layout::Matrix, 4), (Layout::TwoModeMatrix, 8)]);
}

#[test]
fn a_named_layout_wins_and_must_name_its_table() {
    let files = [("data/pals.txt", "1 2 3\n2 3\n"), ("nodes", "id,k\n1,x\n2,x\n3,y\n")];
    let named = |file| {
        open_choosing(&files, |it| it.layouts.push(TableLayout::new(file, Layout::AdjacencyList)))
    };
    assert_eq!(summary(&open(&files)), "1-2:3 2-3 | k x x y");
    assert_eq!(summary(&named("pals.txt").unwrap()), "1-2 1-3 2-3 | k x x y");
    for file in ["", "als.txt"] {
        assert!(named(file).unwrap_err().to_string().contains("\"data/pals.txt\", \"nodes\""));
    }
}

#[test]
fn what_is_no_data_is_skipped_with_a_note_and_data_never_is() {
    let archive = |name, text| [("all.zip", zipped(&[LINKS, (name, text)]))];
    for (name, text) in [
        ("codes.csv", "variable,description\nsex,as given\n"),
        (
            "about.txt",
            "This was collected in the spring of that year.\nPlease cite the paper when you use any of it.\n",
        ),
        ("gprops.csv", "# prop_name, value\ncitation,\"['A, \\\"B,\\\" C\nD']\"\n"),
    ] {
        let dataset = open(&archive(name, text));
        assert_eq!(summary(&dataset), "a-b a-c b-c");
        assert_noted(&dataset, &format!("{name} is left out"));
    }
    for name in ["citation.txt", "license_holders.csv", "readme_links.csv"] {
        assert_eq!(summary(&open(&archive(name, "x y\ny z\nx z\n"))), "a-b a-c b-c | x-y x-z y-z");
    }
    assert!(
        refusal(&archive("people.csv", "member,club\np,x\nq,x\nr,y\n")).contains("none that match")
    );
}

#[test]
fn a_few_hashtags_are_ids_and_a_link_behind_a_mark_is_a_comment() {
    assert_each_reads_as(
        "#rain-a a-b b-c",
        &["from,to\na,b\n#rain,a\nb,c\n", "#rain a\na b\nb c\n"],
    );
    assert_each_reads_as("a-b b-c", &["from,to\na,b\n#c,a\nb,c\n", "a b\n#more below\nb c\n"]);
}

#[test]
fn ids_match_without_regard_to_case_only_where_that_is_clear() {
    assert_each_beside(&[LINKS], "a-b a-c b-c | k x y y", &["id,k\nA,x\nb,y\nC,y\n"]);
    let dataset = open(&[("links", "from,to\nab,AB\nab,c\n"), ("nodes", "id,k\nAb,x\nc,y\n")]);
    assert_eq!(dataset.ids.len(), 4);
}

#[test]
fn an_index_is_the_id_where_the_links_use_it() {
    let links = ("edges.csv", "# source, target\n0,1\n1,2\n");
    let tables = [
        "# index, id, k\n0,2,x\n1,0,x\n2,1,y\n",
        "# index, id, k, _pos\n0,2,x,\"array([1., 2.])\"\n1,0,x,\n2,1,y,\n",
    ];
    assert_each_beside(&[links], "0-1 1-2 | id 2 0 1 | k x x y", &tables);
    assert_each_beside(&[links], "0-1 1-2 | k x x y", &["# index, k\n0,x\n1,x\n2,y\n"]);
    assert_each_beside(&[LINKS], "a-b a-c b-c | ID 3 4 5", &["Vertex,ID\na,3\nb,4\nc,5\n"]);
}
