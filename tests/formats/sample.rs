//! Reads files that are given in place, and describes the result in a line.

use etascope::formats::{InputFile, ReadChoices, ReadError, ReadOptions, Reader, read};
use etascope::network::{Dataset, Network};
use std::io::Write;

pub fn open_with<B: AsRef<[u8]>>(
    files: &[(&str, B)],
    options: &ReadOptions,
) -> Result<Dataset, ReadError> {
    read(&inputs(files), options)
}

pub fn open_choosing<B: AsRef<[u8]>>(
    files: &[(&str, B)],
    choose: impl FnOnce(&mut ReadChoices),
) -> Result<Dataset, ReadError> {
    let mut choices = ReadChoices::default();
    choose(&mut choices);
    Ok(Reader::new(ReadOptions::page()).choices(choices).files(&inputs(files)).read()?.dataset)
}

pub fn inputs<B: AsRef<[u8]>>(files: &[(&str, B)]) -> Vec<InputFile> {
    files.iter().map(|(name, bytes)| InputFile::new(*name, bytes.as_ref())).collect()
}

pub fn open<B: AsRef<[u8]>>(files: &[(&str, B)]) -> Dataset {
    open_with(files, &ReadOptions::page()).unwrap_or_else(|error| panic!("{error}"))
}

pub fn refusal<B: AsRef<[u8]>>(files: &[(&str, B)]) -> String {
    match open_with(files, &ReadOptions::page()) {
        Ok(dataset) => panic!("read as {}", summary(&dataset)),
        Err(error) => error.to_string(),
    }
}

/// The merged links of each network, then the labels: "a-b:2 b-c | club x y x".
pub fn summary(dataset: &Dataset) -> String {
    let networks = dataset.networks.iter().map(|list| {
        let network = Network::new(dataset.ids.len(), list, list.directed, None);
        let links = network.links.iter().map(|link| {
            let [a, b] = [link.source, link.target].map(|node| &dataset.ids[node as usize]);
            let weight =
                if link.weight == 1.0 { String::new() } else { format!(":{}", link.weight) };
            format!("{a}{}{b}{weight}", if list.directed { ">" } else { "-" })
        });
        links.collect::<Vec<_>>().join(" ")
    });
    let attributes = dataset.attributes.iter().map(|attribute| {
        let labels: Vec<_> = (0..dataset.ids.len()).map(|node| attribute.value(node)).collect();
        format!("{} {}", attribute.name, labels.join(" "))
    });
    networks.chain(attributes).collect::<Vec<_>>().join(" | ")
}

/// Checks what each text reads as, alone, and reports all that differ.
pub fn assert_each_reads_as(expected: &str, texts: &[&str]) {
    assert_each_beside(&[], expected, texts);
}

/// The same beside other files, in both orders.
pub fn assert_each_beside(others: &[(&str, &str)], expected: &str, texts: &[&str]) {
    let mut wrong = Vec::new();
    for text in texts {
        let mut files = [others, &[("file", *text)]].concat();
        for _ in 0..2 {
            let found = open_with(&files, &ReadOptions::page());
            let found = found.map_or_else(|error| error.to_string(), |dataset| summary(&dataset));
            wrong.extend((found != expected).then(|| format!("{text:?}\n    gave {found}")));
            files.reverse();
        }
    }
    wrong.dedup();
    assert!(wrong.is_empty(), "expected {expected}\n{}", wrong.join("\n"));
}

/// Checks that each text is refused with a message that holds the given words.
pub fn assert_each_refused(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|(text, words)| {
        let found = open_with(&[("file", text)], &ReadOptions::page());
        let refused = found.as_ref().is_err_and(|error| error.to_string().contains(words));
        let found = found.map_or_else(|error| error.to_string(), |dataset| summary(&dataset));
        (!refused).then(|| format!("{text:?}\n    gave {found}\n    not {words}"))
    });
    let wrong: Vec<String> = wrong.collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

pub fn assert_noted(dataset: &Dataset, words: &str) {
    assert!(dataset.notes.iter().any(|note| note.contains(words)), "{:?}", dataset.notes);
}

pub fn zipped<B: AsRef<[u8]>>(files: &[(&str, B)]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in files {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(bytes.as_ref()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

pub fn gzipped(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

/// The parts of an `.xlsx` with these sheets, each given as comma-separated text.
pub fn workbook_parts(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    let (mut names, mut relations, mut parts) = (String::new(), String::new(), Vec::new());
    let kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    for (index, (name, text)) in sheets.iter().enumerate() {
        names += &format!(r#"<sheet name="{name}" sheetId="{index}" r:id="r{index}"/>"#);
        relations += &format!(
            r#"<Relationship Id="r{index}" Type="{kind}/worksheet" Target="worksheets/{index}.xml"/>"#
        );
        let rows = text.lines().zip(1..).map(|(line, row)| {
            let cells =
                line.split(',').zip('A'..).map(|(cell, column)| match cell.parse::<f64>() {
                    Ok(_) => format!(r#"<c r="{column}{row}"><v>{cell}</v></c>"#),
                    Err(_) => {
                        format!(r#"<c r="{column}{row}" t="inlineStr"><is><t>{cell}</t></is></c>"#)
                    }
                });
            format!(r#"<row r="{row}">{}</row>"#, cells.collect::<String>())
        });
        let sheet =
            format!("<worksheet><sheetData>{}</sheetData></worksheet>", rows.collect::<String>());
        parts.push((format!("xl/worksheets/{index}.xml"), sheet));
    }
    let root =
        format!(r#"<Relationship Id="r" Type="{kind}/officeDocument" Target="xl/workbook.xml"/>"#);
    parts.extend([
        ("_rels/.rels".into(), format!("<Relationships>{root}</Relationships>")),
        (
            "xl/_rels/workbook.xml.rels".into(),
            format!("<Relationships>{relations}</Relationships>"),
        ),
        (
            "xl/workbook.xml".into(),
            format!(r#"<workbook xmlns:r="{kind}"><sheets>{names}</sheets></workbook>"#),
        ),
    ]);
    parts
}

pub fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let parts = workbook_parts(sheets);
    zipped(&parts.iter().map(|(name, text)| (name.as_str(), text)).collect::<Vec<_>>())
}
