//! Pajek's `.net`, `.clu` and `.paj`, and Infomap's variant with `*Links`.

use crate::formats::ReadOptions;
use crate::formats::draft::{Draft, YAxis, stem};
use crate::formats::error::Fault;
use crate::formats::table::{settle_matrix, words};
use crate::formats::text::lines::{count, lines};
use crate::formats::text::numbers::weight;
use crate::formats::text::quoted_name;
use crate::network::counted;

const SECTIONS: [&str; 10] = [
    "network",
    "vertices",
    "arcs",
    "edges",
    "links",
    "arcslist",
    "edgeslist",
    "matrix",
    "partition",
    "vector",
];
const SHAPES: [&str; 5] = ["ellipse", "box", "diamond", "triangle", "cross"];
const DRAWING: [&str; 17] = [
    "ic", "bc", "bw", "lc", "la", "lr", "lphi", "fos", "font", "phi", "r", "q", "x_fact", "y_fact",
    "s_size", "size", "url",
];

pub(crate) fn is_pajek(text: &str) -> bool {
    lines(text)
        .next()
        .is_some_and(|(_, line)| heading(line).is_some_and(|(name, _)| SECTIONS.contains(&&*name)))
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
pub(crate) fn read(file: &str, text: &str, options: &ReadOptions) -> Result<Vec<Draft>, Fault> {
    let mut blocks: Vec<Block> = Vec::new();
    let mut title = None;
    let mut lines = lines(text).peekable();
    while let Some((place, line)) = lines.next() {
        let (name, rest) = heading(line).unwrap_or_default();
        let body: Body =
            &mut std::iter::from_fn(|| lines.next_if(|(_, line)| !line.starts_with('*')));
        if blocks.is_empty() && !["network", "partition", "vector"].contains(&&*name)
            || name == "vertices"
        {
            blocks.push(Block::new(file, title.take(), options));
        }
        let outcome = match (&*name, blocks.last_mut()) {
            ("network" | "partition" | "vector", _) => {
                title = Some(stem(rest.trim_matches('"'))).filter(|title| !title.is_empty());
                body.for_each(drop);
                Ok(())
            }
            ("vertices", Some(block)) => block.vertices(rest, body),
            (name, Some(block)) if SECTIONS.contains(&name) => block.links(name, rest, body),
            _ => Err(Fault::text("a section such as *Vertices, *Edges or *Arcs", line)),
        };
        outcome.map_err(|fault| fault.at(place))?;
    }
    if blocks.is_empty() {
        return Err(Fault::truncated("*Vertices").at(text.len()));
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
    /// The one value on each line of a partition.
    values: Vec<&'a str>,
    unweighted: bool,
}

impl<'a> Block<'a> {
    fn new(file: &str, title: Option<&'a str>, options: &ReadOptions) -> Self {
        let unweighted = options.columns.weight.as_deref() == Some("none");
        Self {
            draft: Draft::new(file, options.limits),
            title,
            size: None,
            values: Vec::new(),
            unweighted,
        }
    }

    fn vertices(&mut self, rest: &str, body: Body<'a, '_>) -> Result<(), Fault> {
        let declared =
            words(rest).next().map(|word| count(word, "the number of vertices")).transpose()?;
        Fault::check(declared.unwrap_or(0), self.draft.limits.nodes, "nodes")?;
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
        let networks = &mut self.draft.data.networks;
        match networks.iter().position(|list| relation.is_none_or(|name| list.name == name)) {
            // Links go to the last network.
            Some(at) if relation.is_some() => networks[at..].rotate_left(1),
            Some(_) => {}
            None => self.draft.start_network(relation),
        }
        let (mut rows, mut cells) = (0, 0);
        for (place, line) in body {
            rows += 1;
            let outcome = match section {
                "matrix" => words(line).try_for_each(|word| self.matrix_cell(word, &mut cells)),
                _ => self.link_line(section, line),
            };
            outcome.map_err(|fault| fault.at(place))?;
        }
        let size = self.size.unwrap_or(0);
        if section == "matrix" && cells < size * size {
            return Err(Fault::new(
                format!("{} entries in the matrix", size * size),
                format!("only {cells}"),
            ));
        } else if section == "matrix" {
            settle_matrix(&mut self.draft);
        }
        match rest.parse::<u64>() {
            Ok(declared) if rows < declared => {
                Err(Fault::new(format!("{declared} links"), format!("only {rows}")))
            }
            _ => Ok(()),
        }
    }

    fn matrix_cell(&mut self, word: &str, cells: &mut u64) -> Result<(), Fault> {
        let (size, value) = (self.draft.node_count(), weight(word)?);
        if *cells >= size * size {
            return Err(Fault::new(format!("{} entries in the matrix", size * size), "more"));
        }
        let (row, column) = ((*cells / size) as u32, (*cells % size) as u32);
        *cells += 1;
        if value > 0.0 { self.draft.link(row, column, Some(value)) } else { Ok(()) }
    }

    fn link_line(&mut self, section: &str, line: &str) -> Result<(), Fault> {
        let mut words = words(line);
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
            "links" => self.draft.link(source, target, value),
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
        let Self { mut draft, title, size, values, .. } = self;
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
        draft.take_ids_from_names();
        Ok(draft)
    }
}
