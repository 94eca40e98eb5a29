//! Pajek's `.net`, `.clu` and `.paj`, and Infomap's variant with `*Links`.

use super::unread;
use crate::formats::draft::{Draft, YAxis, stem};
use crate::formats::error::{Fault, listed};
use crate::formats::options::Request;
use crate::formats::symmetry::settle_matrix;
use crate::formats::table::words;
use crate::formats::text::lines::{count, lines};
use crate::formats::text::numbers::weight;
use crate::formats::text::quoted_name;
use crate::formats::two_mode;
use crate::network::counted;

const TITLES: [&str; 3] = ["network", "partition", "vector"];
const LINKS: [&str; 7] = ["arcs", "edges", "links", "arcslist", "edgeslist", "matrix", "bipartite"];
/// Infomap's links within layers, between them, and of both kinds.
const LAYERS: [&str; 4] = ["intra", "inter", "multilayer", "multiplex"];
/// What a project may hold that says nothing of links or labels.
const UNUSED: [&str; 3] = ["permutation", "cluster", "hierarchy"];
const SHAPES: [&str; 5] = ["ellipse", "box", "diamond", "triangle", "cross"];
const DRAWING: [&str; 17] = [
    "ic", "bc", "bw", "lc", "la", "lr", "lphi", "fos", "font", "phi", "r", "q", "x_fact", "y_fact",
    "s_size", "size", "url",
];

pub(crate) fn is_pajek(text: &str) -> bool {
    let first = lines(text).next().and_then(|(_, line)| heading(line));
    let sections = [&TITLES[..], &LINKS, &LAYERS, &UNUSED, &["vertices", "states"]].concat();
    first.is_some_and(|(name, _)| sections.contains(&&*name))
}

/// A section's name in lower case, and the rest of its line.
fn heading(line: &str) -> Option<(String, &str)> {
    let line = line.strip_prefix('*')?.trim_start();
    let (name, rest) =
        line.split_at(line.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(line.len()));
    Some((name.to_lowercase(), rest.trim()))
}

type Body<'a, 'b> = &'b mut dyn Iterator<Item = (usize, &'a str)>;

/// A draft for each network and each partition.
pub(crate) fn read(file: &str, text: &str, options: &Request) -> Result<Vec<Draft>, Fault> {
    let mut blocks: Vec<Block> = Vec::new();
    let (mut title, mut unused, mut is_unused) = (None, Vec::new(), false);
    let mut lines = lines(text).peekable();
    while let Some((place, line)) = lines.next() {
        let (name, rest) = heading(line).unwrap_or_default();
        let body: Body =
            &mut std::iter::from_fn(|| lines.next_if(|(_, line)| !line.starts_with('*')));
        is_unused = UNUSED.contains(&&*name) || (is_unused && name == "vertices");
        if is_unused {
            unused.extend((name != "vertices").then_some(line));
            body.for_each(drop);
            continue;
        }
        if blocks.is_empty() && !TITLES.contains(&&*name) || name == "vertices" {
            blocks.push(Block::new(file, title.take(), options));
        }
        let outcome = match (&*name, blocks.last_mut()) {
            (name, _) if TITLES.contains(&name) => {
                title = Some(stem(rest.trim_matches('"'))).filter(|title| !title.is_empty());
                body.for_each(drop);
                Ok(())
            }
            ("vertices", Some(block)) => block.vertices(rest, body),
            (name, Some(block)) if LINKS.contains(&name) => block.links(name, rest, body),
            (name, Some(block)) if LAYERS.contains(&name) => block.layers(name, body),
            ("states", _) => Err(unread::state_network()),
            _ => Err(Fault::text("a section such as *Vertices, *Edges or *Arcs", line)),
        };
        outcome.map_err(|fault| fault.at(place))?;
    }
    if blocks.is_empty() {
        return Err(Fault::truncated("*Vertices").at(text.len()));
    }
    if !unused.is_empty() {
        blocks[0].draft.note(format!("has parts that are not used: {}.", listed(unused)));
    }
    let is_alone = blocks.len() == 1;
    blocks
        .into_iter()
        .map(|block| block.finish(is_alone).map_err(|fault| fault.at(text.len())))
        .collect()
}

/// One `*Vertices` section, with the links that follow it.
struct Block<'a> {
    draft: Draft,
    title: Option<&'a str>,
    /// How many vertices it declares.
    size: Option<u64>,
    /// In two-mode data, the number of the second side's first vertex.
    second_side: Option<u64>,
    /// The one value on each line of a partition.
    values: Vec<&'a str>,
    unweighted: bool,
}

impl<'a> Block<'a> {
    fn new(file: &str, title: Option<&'a str>, options: &Request) -> Self {
        let unweighted = options.columns.weight.as_deref() == Some("none");
        Self {
            draft: options.draft(file),
            title,
            size: None,
            second_side: None,
            values: Vec::new(),
            unweighted,
        }
    }

    fn vertices(&mut self, rest: &str, body: Body<'a, '_>) -> Result<(), Fault> {
        let declared =
            words(rest).next().map(|word| count(word, "the number of vertices")).transpose()?;
        Fault::check(declared.unwrap_or(0), self.draft.limits.nodes, "nodes")?;
        let first_side = words(rest).nth(1).and_then(|word| word.parse::<u64>().ok());
        self.second_side =
            first_side.filter(|&count| count > 0 && Some(count) < declared).map(|count| count + 1);
        let mut listed = Vec::new();
        for (place, line) in body {
            listed.push((place, line));
            if listed.len() as u64 > declared.unwrap_or(u64::MAX) {
                return Err(Fault::new(counted(listed.len() - 1, "vertex line"), "more").at(place));
            }
            Fault::check(listed.len() as u64, self.draft.limits.nodes, "nodes")?;
        }
        let size = *self.size.insert(declared.unwrap_or(listed.len() as u64));
        if listed.iter().all(|(_, line)| words(line).nth(1).is_none()) {
            self.values = listed.drain(..).map(|(_, line)| line).collect();
        }
        // Pajek numbers its vertices from 1, and need not list them. Infomap takes any numbers.
        let is_in_range = |line: &str| {
            words(line)
                .next()
                .and_then(|word| word.parse().ok())
                .is_some_and(|number| (1..=size).contains(&number))
        };
        if listed.iter().all(|(_, line)| is_in_range(line)) {
            self.draft.declare_nodes(size)?;
        }
        listed
            .into_iter()
            .try_for_each(|(place, line)| self.vertex(line).map_err(|fault| fault.at(place)))
    }

    fn vertex(&mut self, line: &str) -> Result<(), Fault> {
        let words: Vec<&str> = words(line).collect();
        let number = count(words[0], "a vertex number")?;
        let known = self.draft.find_number(number);
        let node = known.map_or_else(|| self.draft.node(&number.to_string()), Ok)?;
        self.draft.data.set_name(node, &quoted_name::read(words.get(1).unwrap_or(&"")));
        self.draft.position(node, [words.get(2), words.get(3)], YAxis::Down);
        // networkx writes attributes after the position and the shape.
        let extra =
            words.get(4).filter(|shape| SHAPES.contains(shape)).map_or(&[][..], |_| &words[5..]);
        let mut attributes = extra.chunks_exact(2).filter(|pair| !DRAWING.contains(&pair[0]));
        attributes.try_for_each(|pair| self.draft.label(node, pair[0].trim(), pair[1]))
    }

    fn links(&mut self, section: &str, rest: &str, body: Body) -> Result<(), Fault> {
        let relation =
            rest.strip_prefix(':').map(|rest| words(rest).take(2).last().unwrap_or_default());
        match relation {
            Some(name) => self.draft.resume_network(name),
            None if self.draft.data.networks.is_empty() => self.draft.start_network(None),
            None => {}
        }
        if section == "bipartite" {
            self.second_side = Some(count(rest, "the number of the second side's first vertex")?);
        }
        let (mut rows, mut cells) = (0, 0);
        for (place, line) in body {
            rows += 1;
            let outcome = match section {
                "matrix" => words(line).try_for_each(|word| self.matrix_cell(word, &mut cells)),
                _ => self.link_line(section, words(line)),
            };
            outcome.map_err(|fault| fault.at(place))?;
        }
        let entries = self.matrix_sizes().iter().product();
        if section == "matrix" && cells < entries {
            return Err(Fault::new(
                format!("{entries} entries in the matrix"),
                format!("only {cells}"),
            ));
        } else if section == "matrix" {
            settle_matrix(&mut self.draft);
        }
        match rest.parse::<u64>() {
            Ok(declared) if rows < declared && section != "bipartite" => {
                Err(Fault::new(format!("{declared} links"), format!("only {rows}")))
            }
            _ => Ok(()),
        }
    }

    /// A two-mode matrix has the first side in its rows, and the second in its columns.
    fn matrix_sizes(&self) -> [u64; 2] {
        let size = self.size.unwrap_or(0).min(self.draft.node_count());
        let rows = self.second_side.map(|first| first.saturating_sub(1).min(size));
        rows.map_or([size; 2], |rows| [rows, size - rows])
    }

    fn matrix_cell(&mut self, word: &str, cells: &mut u64) -> Result<(), Fault> {
        let ([rows, columns], value) = (self.matrix_sizes(), weight(word)?);
        if *cells >= rows * columns {
            return Err(Fault::new(format!("{} entries in the matrix", rows * columns), "more"));
        }
        let first_column = self.second_side.map_or(0, |_| rows);
        let (row, column) = ((*cells / columns) as u32, (first_column + *cells % columns) as u32);
        *cells += 1;
        if value == 0.0 { Ok(()) } else { self.draft.link(row, column, Some(value)) }
    }

    /// Each layer is a network.
    fn layers(&mut self, section: &str, body: Body) -> Result<(), Fault> {
        let mut across = 0;
        for (place, line) in body {
            let words: Vec<&str> = words(line).collect();
            let (layer, link) = match (section, &words[..]) {
                ("intra", [layer, link @ ..]) => (layer, link.to_vec()),
                ("multilayer" | "multiplex", [layer, source, other, rest @ ..])
                    if layer == other =>
                {
                    (layer, [&[*source], rest].concat())
                }
                ("inter", _) | (_, [_, _, _, _, ..]) => {
                    across += 1;
                    continue;
                }
                _ => return Err(Fault::text("a layer and a node, twice", line).at(place)),
            };
            self.draft.resume_network(&format!("layer {layer}"));
            self.link_line("links", link.into_iter()).map_err(|fault| fault.at(place))?;
        }
        if across > 0 {
            self.draft.note(format!(
                "has {} between layers. Such links were left out.",
                counted(across, "link")
            ));
        }
        Ok(())
    }

    fn link_line<'w>(
        &mut self,
        section: &str,
        mut words: impl Iterator<Item = &'w str>,
    ) -> Result<(), Fault> {
        let source = self.end(words.next())?;
        let directed = section.starts_with("arcs");
        if section.ends_with("list") {
            return words.try_for_each(|word| {
                let target = self.end(Some(word))?;
                self.draft.declared_link(source, target, None, directed)
            });
        }
        let target = self.end(words.next())?;
        // Drawing options, such as "c Blue" and "ap 0.5", may follow without a weight.
        let (third, fourth) = (words.next(), words.next());
        let is_option = |word: &str| word.starts_with(char::is_alphabetic) && fourth.is_some();
        let value =
            third.filter(|word| !self.unweighted && !is_option(word)).map(weight).transpose()?;
        match section {
            "links" | "bipartite" => self.draft.link(source, target, value),
            _ => self.draft.declared_link(source, target, value, directed),
        }
    }

    fn end(&mut self, word: Option<&str>) -> Result<u32, Fault> {
        let word = word.unwrap_or_default();
        let Some(size) = self.size else { return self.draft.node(word) };
        let found = word.parse().ok().and_then(|number| self.draft.find_number(number));
        found.ok_or_else(|| Fault::text(format!("the number of one of the {size} vertices"), word))
    }

    fn finish(self, is_alone: bool) -> Result<Draft, Fault> {
        let Self { mut draft, title, size, second_side, values, .. } = self;
        if draft.data.networks.is_empty() {
            if values.len() as u64 != size.unwrap_or(0) {
                let size = size.unwrap_or(0);
                return Err(Fault::truncated(format!(
                    "*Edges or *Arcs, or a value for each of {size} vertices"
                )));
            }
            draft.make_declared_nodes();
            let name = title.unwrap_or(stem(&draft.file)).trim().to_string();
            (0..).zip(values).try_for_each(|(node, value)| draft.label(node, &name, value))?;
            return Ok(draft);
        }
        if let ([list], Some(title), false) = (&mut draft.data.networks[..], title, is_alone) {
            list.name = title.to_string();
        }
        draft.make_declared_nodes();
        if let Some(first) = second_side {
            let is_second = |id: &str| id.parse().is_ok_and(|number: u64| number >= first);
            let sides: Vec<bool> = draft.data.ids().map(is_second).collect();
            two_mode::label_sides(&mut draft, two_mode::IN_ORDER, |node| sides[node as usize])?;
        }
        draft.take_ids_from_names();
        Ok(draft)
    }
}
