//! The planted partition and the simulated school.

mod common;

use common::assert_near;
use etascope::analysis::ami_with_labels;
use etascope::codelength::{Model, Settings};
use etascope::generate::{Planted, School, planted, school};
use etascope::network::Dataset;
use etascope::search::{Query, search};

fn pairs(data: &Dataset) -> impl Iterator<Item = (usize, usize)> {
    let list = &data.networks[0];
    list.sources.iter().zip(&list.targets).map(|(&a, &b)| (a as usize, b as usize))
}

/// Within four standard deviations of a binomial count.
#[track_caller]
fn assert_drawn(count: usize, trials: u32, chance: f64, what: &str) {
    let mean = f64::from(trials) * chance;
    assert_near(count as f64, mean, 4.0 * (mean * (1.0 - chance)).sqrt(), what);
}

/// For each attribute, its mean AMI with the partitions found at η 0.
fn mean_ami<const N: usize>(datasets: &[Dataset], attributes: [&str; N]) -> [f64; N] {
    let mut means = [0.0; N];
    for data in datasets {
        let partition = search(&Model::new(data, &Settings::default()).unwrap(), Query::new(0.0));
        for (mean, name) in means.iter_mut().zip(attributes) {
            let labels = &data.attribute(name).unwrap().labels;
            *mean += ami_with_labels(&partition, labels) / datasets.len() as f64;
        }
    }
    means
}

#[test]
fn planted_links_and_labels_have_the_chances_asked_for() {
    for (blocks, p_in, p_out) in [(2, 0.35, 0.05), (3, 0.4, 0.1)] {
        let data = planted(&Planted { nodes: 600, blocks, ..Planted::default() }).unwrap();
        let [labels, groups] = ["label", "group"].map(|name| &data.attribute(name).unwrap().labels);
        let inside = pairs(&data).filter(|&(a, b)| groups[a] == groups[b]).count();
        let pairs_inside = 600 * (600 / blocks - 1) / 2;
        assert_drawn(inside, pairs_inside, p_in, "links inside blocks");
        assert_drawn(pairs(&data).count() - inside, 600 * 599 / 2 - pairs_inside, p_out, "others");
        let wrong = labels.iter().zip(groups).filter(|(label, group)| label != group).count();
        assert_drawn(wrong, 600, 0.25, "wrong labels");
    }
}

#[test]
fn planted_chances_can_be_zero_and_one() {
    let links = |density, delta| {
        let data = planted(&Planted { nodes: 5, density, delta, ..Planted::default() }).unwrap();
        pairs(&data).collect::<Vec<_>>()
    };
    assert_eq!(links(0.5, 1.0), [(0, 1), (0, 2), (1, 2), (3, 4)]);
    assert_eq!(links(1.0, 0.0).len(), 10);
    assert_eq!(links(0.0, 0.0), []);
}

#[test]
fn noise_changes_only_labels_and_delta_only_links() {
    let [plain, noisier, weaker] = [(0.25, 0.3), (0.5, 0.3), (0.25, 0.1)]
        .map(|(noise, delta)| planted(&Planted { noise, delta, ..Planted::default() }).unwrap());
    assert!(noisier.networks == plain.networks && noisier.attributes != plain.attributes);
    assert!(weaker.networks != plain.networks && weaker.attributes == plain.attributes);
}

#[test]
fn a_seed_names_one_network_for_good() {
    // Links to the examples carry only parameters, so other numbers here would break them all.
    let fingerprint = |data: Dataset| {
        let labels = data.attributes.iter().flat_map(|each| &each.labels).map(|&l| l as usize);
        let numbers = pairs(&data).flat_map(<[usize; 2]>::from).chain(labels);
        numbers.fold(0u64, |hash, number| (hash * 1_009 + number as u64) % 1_000_000_007)
    };
    let both = |seed| {
        let blocks = planted(&Planted { seed, ..Planted::default() });
        [blocks, school(&School { seed, ..School::default() })].map(Result::unwrap).map(fingerprint)
    };
    assert_eq!(both(1), [796_301_079, 830_381_825]);
    assert!(both(2).iter().all(|other| !both(1).contains(other)));
}

#[test]
fn bad_parameters_are_refused_by_name() {
    let blocks = |json| planted(&serde_json::from_str(json).unwrap()).unwrap_err();
    let students = |json| school(&serde_json::from_str(json).unwrap()).unwrap_err();
    for (error, message) in [
        (blocks(r#"{"nodes": 1}"#), "nodes must be a whole number from 2 to 20000000"),
        (blocks(r#"{"blocks": 201}"#), "blocks must be a whole number from 2 to 200"),
        (blocks(r#"{"density": 1.5}"#), "density must be a number from 0 to 1"),
        (blocks(r#"{"nodes": 1000000}"#), "density must be at most 0.0004000004 with"),
        (blocks(r#"{"noise": -0.1}"#), "noise must be a number from 0 to 1"),
        (blocks(r#"{"delta": -0.1}"#), "delta must be a number from 0 to 0.4 at density 0.2"),
        (blocks(r#"{"delta": 0.7, "blocks": 3}"#), "delta must be a number from 0 to 0.6 at"),
        (students(r#"{"students": 2}"#), "students must be a whole number from 30"),
        (students(r#"{"friends": 0}"#), "friends must be a whole number from 1"),
        (students(r#"{"sex": 2}"#), "sex must be a number from 0 to 1"),
    ] {
        assert!(error.to_string().starts_with(message), "{error}");
    }
}

#[test]
fn the_planted_groups_are_selected_between_delta_022_and_026() {
    let mean = |delta| {
        let graph = |seed| planted(&Planted { delta, seed, ..Planted::default() }).unwrap();
        mean_ami(&(1..=8).map(graph).collect::<Vec<_>>(), ["group"])[0]
    };
    let (below, above) = (mean(0.21), mean(0.26));
    assert!(below < 0.05 && above > 0.95, "mean AMI is {below} below and {above} above");
}

#[test]
fn the_school_has_the_papers_amis() {
    let schools = [1, 2, 3, 4].map(|seed| school(&School { seed, ..School::default() }).unwrap());
    let attributes = ["grade", "school", "background", "sex"];
    assert_eq!(
        attributes.map(|name| schools[0].attribute(name).unwrap().values.len()),
        [6, 2, 5, 2]
    );
    assert!(schools.iter().all(|data| data.ids.len() == 795 && pairs(data).count() == 795 * 3));
    let found = mean_ami(&schools, attributes);
    for ((name, found), paper) in attributes.iter().zip(found).zip([0.35, 0.18, 0.17, 0.0]) {
        assert_near(found, paper, 0.025, name);
    }
}

#[test]
fn students_who_turn_down_all_difference_befriend_only_their_like() {
    let strict = School { students: 30, friends: 20, grade: 1.0, sex: 1.0, ..School::default() };
    let data = school(&strict).unwrap();
    assert!(pairs(&data).count() > 0);
    for name in ["grade", "sex"] {
        let labels = &data.attribute(name).unwrap().labels;
        assert!(pairs(&data).all(|(a, b)| a != b && labels[a] == labels[b]));
    }
}
