//! What we write, we read back unchanged.

use crate::common::random::seeded;
use crate::sample::*;
use etascope::codelength::{Model, Partition, Settings};
use etascope::flow::FlowModel;
use etascope::formats::{
    Export, ExportFormat, InputFile, ReadOptions, read_with_partition, write_links, write_nodes,
};
use etascope::network::{Dataset, DatasetBuilder, LinkList};
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};

const AWKWARD: [&str; 28] = [
    "say \"hi\"",
    "\"a\" b",
    "&#34;",
    "back\\",
    "two\nlines",
    "a\tb",
    "=1+1",
    "'=1+1",
    "+31",
    "-x",
    "-5",
    "@me",
    "<img src=x onerror=alert(1)>",
    "]]>",
    "R&D",
    "&amp;",
    "Doe, J",
    "a;b",
    "#tag",
    "# 1",
    "%",
    "Zoë",
    "東京",
    "07",
    "7",
    "*Edges",
    "{a}",
    "id",
];

fn datasets(texts: Vec<&'static str>) -> impl Strategy<Value = Dataset> {
    let weight = prop_oneof![Just(1.0), Just(1.234), 1e-9..1e-3, 0.5..2000.0];
    let links = prop::collection::vec((any::<Index>(), any::<Index>(), weight), 1..12);
    let labels = prop::collection::vec(prop::option::of(select(texts.clone())), 7);
    (subsequence(texts, 1..7), links, labels, any::<[bool; 2]>()).prop_map(
        |(ids, links, labels, [weighted, named])| {
            let mut builder = DatasetBuilder::default();
            let first = builder.node("first");
            builder.set_label(first, "=club <&>", "chess");
            for (id, label) in ids.iter().zip(labels) {
                let node = builder.node(id);
                builder.set_label(node, "=club <&>", label.unwrap_or_default());
                builder.set_name(node, &if named { format!("{id} Jr") } else { String::new() });
            }
            let node = |index: &Index| index.index(ids.len() + 1) as u32;
            builder.networks.push(LinkList {
                sources: links.iter().map(|link| node(&link.0)).collect(),
                targets: links.iter().map(|link| node(&link.1)).collect(),
                weights: weighted.then(|| links.iter().map(|link| link.2).collect()),
                ..LinkList::default()
            });
            builder.finish()
        },
    )
}

fn model(dataset: &Dataset, directed: bool) -> (Model, Partition) {
    let flow = if directed { FlowModel::Directed } else { FlowModel::Undirected };
    let model = Model::new(dataset, &Settings { flow, ..Settings::default() }).unwrap();
    let partition =
        model.score(&(0..dataset.ids.len() as u32).map(|node| node % 3).collect::<Vec<_>>());
    (model, partition)
}

fn written(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> Vec<u8> {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    bytes
}

fn assert_same(back: &Dataset, dataset: &Dataset, directed: bool) {
    assert_eq!((&back.ids, &back.names), (&dataset.ids, &dataset.names));
    assert_eq!(back.attributes[0], dataset.attributes[0]);
    assert_eq!(model(back, directed).0.network.links, model(dataset, directed).0.network.links);
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn networks_and_tables_read_back(dataset in datasets(AWKWARD.to_vec()), directed: bool) {
        let (model, partition) = model(&dataset, directed);
        let (colours, positions) = (vec![[1, 2, 3]; dataset.ids.len()], vec![[0.5, -2.0]; dataset.ids.len()]);
        let mut export = Export::new(&dataset, &model, &partition, 1.0);
        (export.colours, export.positions) = (&colours, &positions);
        let links = ("links", written(|out| write_links(&dataset, &dataset.networks[0], out)));
        assert_same(&open(&[links.clone(), ("nodes", written(|out| write_nodes(&dataset, out)))]), &dataset, directed);

        let file = |format| ("file", written(|out| export.write(format, out)));
        for files in [vec![file(ExportFormat::Graphml)], vec![file(ExportFormat::Gexf)], vec![file(ExportFormat::Csv), links]] {
            let back = open(&files);
            assert_same(&back, &dataset, directed);
            let [_, modules, flows] = &back.attributes[..] else { panic!("{:?}", back.attributes) };
            assert_eq!(model.score(&modules.labels), partition);
            let flows: Vec<f64> = (0..back.ids.len()).map(|node| flows.value(node).parse().unwrap()).collect();
            assert_eq!(flows, model.flow.nodes);
        }
    }

    #[test]
    fn infomaps_files_read_back(dataset in datasets(AWKWARD.to_vec()), directed: bool) {
        let (ours, partition) = model(&dataset, directed);
        let export = Export::new(&dataset, &ours, &partition, 1.0);
        let file = |format| InputFile::new("file", written(|out| export.write(format, out)));
        for format in [ExportFormat::Clu, ExportFormat::Tree] {
            let (back, modules) = read_with_partition(&[file(ExportFormat::Pajek)], &file(format), &ReadOptions::page()).unwrap();
            assert_eq!(back.ids, dataset.ids);
            assert_eq!(model(&back, directed).0.score(&modules.labels), partition);
        }
    }
}

#[test]
fn users_text_is_no_formula_and_no_markup() {
    let dataset = open(&[("links", "from,to\n=1+1,<img src=x>\n@a,-2\n\u{1}b,-2")]);
    let (model, partition) = model(&dataset, false);
    let text = |format| {
        String::from_utf8(written(|out| {
            Export::new(&dataset, &model, &partition, 0.0).write(format, out)
        }))
        .unwrap()
    };
    let table = text(ExportFormat::Csv);
    let ids: Vec<_> = table.lines().filter_map(|line| line.split(',').next()).collect();
    assert_eq!(ids, ["id", "-2", "\u{1}b", "<img src=x>", "'=1+1", "'@a"]);
    for xml in [text(ExportFormat::Graphml), text(ExportFormat::Gexf)] {
        assert!(
            xml.contains("&lt;img src=x&gt;") && !xml.contains("<img") && !xml.contains('\u{1}')
        );
    }
}

#[test]
fn an_attribute_gives_way_to_the_result_of_the_same_name() {
    let dataset = open(&[("links", "from,to\na,b"), ("nodes", "id,module\na,x\nb,y")]);
    let (model, partition) = model(&dataset, false);
    let table =
        written(|out| Export::new(&dataset, &model, &partition, 0.0).write(ExportFormat::Csv, out));
    assert_eq!(table, b"id,module 2,module,flow\na,x,1,0.5\nb,y,2,0.5\n");
}
