// The example menu. scripts/examples.js writes the JSON files.
import type { Generator, NumbersChoice, Settings } from "../engine/records.ts";
import {
  ALL_LAYERS,
  DEFAULT_MARKOV_TIME,
  NO_LAYERS,
  NO_NUMBERS,
  type Source,
} from "./settings/choices.ts";

export interface GeneratorField {
  /** The generator's name for it, which the address uses too. */
  readonly name: string;
  readonly label: string;
  readonly meaning: string;
  readonly whole: boolean;
}

export interface Example {
  readonly title: string;
  /** The attribute that it opens with. Left out: the first that nodes share. */
  readonly attribute?: string;
  /** Whether it opens with that attribute taken as numbers. */
  readonly asNumbers?: true;
  /** Whether it opens with all its networks together, as layers. */
  readonly asLayers?: true;
  /** The example that has its nodes and links. Its own file then holds only further attributes. */
  readonly addsTo?: string;
  /** One line that tells a newcomer what to try. */
  readonly hint?: string;
  /** The layout that shows its changes best, unless the address names one. */
  readonly layout?: "links" | "modules";
  /** The module size that it opens with. Left out: 1. */
  readonly markovTime?: number;
  /** The flow that it opens with. Left out: undirected. */
  readonly flow?: Settings["flow"];
  /** What its empty cells mean. Left out: a label. */
  readonly missing?: Settings["missing"];
  /** The partition that it opens beside, as `with` in the address names it. */
  readonly comparedWith?: string;
  /** The file in www/examples/maps that lies under its positions. */
  readonly map?: "us" | "world";
  readonly source?: string;
  readonly licence?: string;
  /** Loads the dataset, unless it is generated or a file in www/examples. */
  json?(): Promise<string>;
  /** Shown in place of an attribute's bare name. */
  readonly captions?: Readonly<Record<string, string>>;
  /** The attributes whose caption says "model-labelled", which the Attribute menu then explains. */
  readonly modelLabelled?: readonly string[];
  readonly generator?: { readonly name: Generator; readonly fields: readonly GeneratorField[] };
}

const field = (name: string, label: string, whole: boolean, meaning: string): GeneratorField => ({
  name,
  label,
  whole,
  meaning,
});

const NODES = field("nodes", "N", true, "The number of nodes.");
const NOISE = field("noise", "Noise", false, "The chance that a node has another group’s label.");
const PLANTED_CAPTIONS = { label: "label (noisy)", group: "group (planted)" };

const preference = (name: string) =>
  field(
    name,
    `Same ${name}`,
    false,
    `How strongly students prefer friends of the same ${name}, from 0 to 1.`,
  );

export const DEFAULT_EXAMPLE = "les-miserables";
/** Where a visit without any address begins: just short of that example's first large change. */
export const FIRST_ETA = 0.6;
/** Small enough that its codebooks can be read, so the Walk tab opens on it. */
export const SMALL_EXAMPLE = "four-shapes";

export const EXAMPLES = new Map<string, Example>([
  [
    "les-miserables",
    {
      title: "Les Misérables",
      attribute: "gender",
      captions: { gender: "gender (model-labelled)" },
      modelLabelled: ["gender"],
      hint: "Drag η right to split the coloured groups (modules) by gender.",
      source:
        "77 characters, with 254 links between those who share a chapter, from D. E. Knuth, The Stanford GraphBase (1993). " +
        "Gender is not in Knuth’s data. It is model-labelled: an AI language model chose each label, so some may be wrong.",
      licence:
        "The file comes from a public collection of data, the npm package vega-datasets. The collection’s own licence is called BSD-3-Clause. It does not say which licence this file has.",
    },
  ],
  [
    SMALL_EXAMPLE,
    {
      title: "Four shapes",
      attribute: "label",
      hint: "Raise η. Nodes E and I leave their neighbours, and join nodes of their own shape.",
      source: "A weighted network made up for teaching.",
      licence: "Part of Etascope (MIT).",
    },
  ],
  [
    "two-triangles",
    {
      title: "Two triangles",
      attribute: "home",
      hint: "This network is small enough to check by hand. Click a term of the equation to see its sum.",
      source: "A network made up for teaching.",
      licence: "Part of Etascope (MIT).",
    },
  ],
  [
    "karate",
    {
      title: "Karate club",
      attribute: "club",
      hint: "The club split in two. Raise η until no module has members from both sides.",
      source: "Friendships in a university karate club, from W. W. Zachary (1977).",
      licence: "From the npm package graphology-generators (MIT).",
    },
  ],
  [
    "airports",
    {
      title: "US airports",
      attribute: "region",
      layout: "links",
      map: "us",
      hint: "Flights connect the whole country. Raise η, and see which region gets its own module first.",
      source:
        "Domestic routes in 2008, weighted by flights, from the US Bureau of Transportation " +
        "Statistics. Regions are the Census Bureau’s. " +
        "Four missing states are model-labelled: an AI language model filled them in, so they may be wrong.",
      licence:
        "US government data in the public domain, from the npm package vega-datasets. " +
        "The map is the Census Bureau’s, from the npm package us-atlas (ISC).",
    },
  ],
  [
    "counties",
    {
      title: "US counties",
      attribute: "state",
      layout: "links",
      markovTime: 8,
      map: "us",
      hint: "Counties that share a border are linked. Raise η, and the borders of the modules move to the borders of the states.",
      source:
        "Counties of the contiguous states that share a border, from the US Census Bureau’s " +
        "simplified boundaries of 2017. Regions and divisions are the Bureau’s.",
      licence: "US government data in the public domain, from the npm package us-atlas (ISC).",
    },
  ],
  [
    "unemployment",
    {
      title: "US unemployment",
      addsTo: "counties",
      attribute: "unemployment",
      asNumbers: true,
      captions: { unemployment: "unemployment (%)" },
      layout: "links",
      markovTime: 3,
      map: "us",
      hint: "Each county’s label is a number: its unemployment rate. Raise η, and counties with similar rates form modules. To see the rates, choose Value under View.",
      source:
        "Each county’s unemployment rate in percent, from about 2009, from the US Bureau of Labor " +
        "Statistics. The links are those of the example US counties.",
      licence:
        "US government data in the public domain, from the npm packages vega-datasets " +
        "and us-atlas (ISC).",
    },
  ],
  [
    "countries",
    {
      title: "Countries",
      attribute: "subregion",
      layout: "modules",
      markovTime: 4,
      map: "world",
      hint: "Countries that share a border are linked. Raise η, and the continents split into their subregions.",
      source:
        "Land borders, from Mohammed Le Doze and contributors, github.com/mledoze/countries. " +
        "Of a country’s languages, the label is the one that most countries list.",
      licence:
        "Derived from the npm package world-countries, and like it under the Open Database License " +
        "(opendatacommons.org/licenses/odbl/1-0). The map is Natural Earth’s, in the public domain, " +
        "from the npm package world-atlas (ISC).",
    },
  ],
  [
    "worm",
    {
      title: "Worm neurons",
      attribute: "class",
      markovTime: 1.4,
      hint: "A module has sensory neurons, interneurons and motor neurons. Raise η, and these three classes separate.",
      source:
        "Synapses in C. elegans, from White et al. (1986) as revised by Varshney et al. (2011). " +
        "Types follow Cook et al. (2019), and the classes are model-labelled: " +
        "an AI language model sorted the types into classes, so some may be wrong.",
      licence: "From OpenWorm’s PyPI package cect (MIT).",
    },
  ],
  [
    "aucs",
    {
      title: "University department",
      attribute: "group",
      asLayers: true,
      missing: "unknown",
      hint: "The same people are linked in five ways, and each way is a layer. Raise η, and the modules become more like the research groups.",
      source:
        "AUCS: 61 employees of the computer science department at Aarhus University, from " +
        "M. Magnani, B. Micenková and L. Rossi, Combinatorial analysis of multiple networks (2013).",
      licence: "From the PyPI package uunet (Apache-2.0), converted from its file aucs.mpx.",
    },
  ],
  [
    "school-day",
    {
      title: "School day (simulated)",
      attribute: "class",
      asLayers: true,
      hint: "Each hour is a layer. Look at the layers side by side, and find the lunch hour. Then raise η.",
      source: "Simulated contacts in four classes, hour by hour. No real pupil is in it.",
      licence: "Generated by Etascope (MIT).",
    },
  ],
  [
    "school",
    {
      title: "School (simulated)",
      attribute: "grade",
      hint: "These students are simulated. Raise η with the attribute grade, and then with sex. What differs?",
      source:
        "Simulated friendships in a middle school and a high school. No real student is in it.",
      licence: "Generated by Etascope (MIT).",
      generator: {
        name: "school",
        fields: [
          field("students", "Students", true, "The number of nodes."),
          field("friends", "Friends", true, "How many friends a student has on average."),
          ...["grade", "school", "background", "sex"].map(preference),
        ],
      },
    },
  ],
  [
    "survey",
    {
      title: "Class survey (simulated)",
      attribute: "Subject",
      hint: "Raise η with the attribute Subject, and then with Home. What differs?",
      source: "Simulated answers to a form. No real student is in it.",
      licence: "Generated by Etascope (MIT).",
    },
  ],
  [
    "planted",
    {
      title: "Planted groups",
      attribute: "label",
      captions: PLANTED_CAPTIONS,
      hint: "This network was made from known (planted) groups. The labels name these groups, but some labels are wrong. Raise η, and see how well the modules agree with each.",
      source: "The planted partition model of Emmons and Mucha (2019).",
      licence: "Generated by Etascope (MIT).",
      generator: {
        name: "planted",
        fields: [
          NODES,
          field("density", "Density", false, "The average chance of a link between two nodes."),
          field(
            "delta",
            "Δ",
            false,
            "The chance of a link inside a group, minus the chance of a link between groups.",
          ),
          NOISE,
          field("blocks", "Groups", true, "The number of planted groups."),
        ],
      },
    },
  ],
  [
    "lfr",
    {
      title: "LFR benchmark",
      attribute: "label",
      captions: PLANTED_CAPTIONS,
      hint: "This network was made from known groups of different sizes. Raise Mixing until the modules at η 0 no longer match the groups. Then raise η.",
      source: "The benchmark of Lancichinetti, Fortunato and Radicchi (2008), with noisy labels.",
      licence: "Generated by Etascope (MIT).",
      generator: {
        name: "lfr",
        fields: [
          NODES,
          field("mixing", "Mixing", false, "The share of a node’s links that leave its group."),
          field("degree", "Degree", false, "How many links a node has on average."),
          NOISE,
        ],
      },
    },
  ],
  [
    "random",
    {
      title: "Random graph",
      attribute: "coin",
      hint: "These links are random, but the search still finds modules, and so does Louvain’s method. See what the panel says under “Can I trust it?”",
      source: "1,000 nodes and 2,000 links drawn at random, with a coin toss for each label.",
      licence: "Generated by Etascope (MIT).",
    },
  ],
  [
    "cliques",
    {
      title: "Ring of cliques",
      attribute: "role",
      comparedWith: "louvain",
      hint: "A clique is a group in which all nodes are linked. The map equation finds each clique. Modularity prefers to merge neighbouring cliques: this is called its resolution limit.",
      source: "Twenty cliques of four nodes, with one link from each to the next.",
      licence: "Generated by Etascope (MIT).",
    },
  ],
  [
    "grid",
    {
      title: "Grid",
      attribute: "side",
      comparedWith: "louvain",
      hint: "A grid has no groups, but both the map equation and modularity divide it. Raise the module size until only one module is left.",
      source: "A square lattice of 18 by 18 nodes.",
      licence: "Generated by Etascope (MIT).",
    },
  ],
  [
    "loops",
    {
      title: "One-way loops",
      attribute: "half",
      comparedWith: "louvain",
      flow: "directed",
      hint: "The walker stays long in each loop, so the map equation makes the loops its modules. Modularity groups the nodes that have heavy links between them.",
      source: "Five directed loops, joined by heavy links.",
      licence: "Generated by Etascope (MIT).",
    },
  ],
]);

const exampleOf = (source: Source) =>
  "example" in source ? EXAMPLES.get(source.example) : undefined;

// The settings that a source opens with.

export const usualFlow = (source: Source): Settings["flow"] =>
  exampleOf(source)?.flow ?? "undirected";

export const usualSize = (source: Source) => exampleOf(source)?.markovTime ?? DEFAULT_MARKOV_TIME;

export const usualMissing = (source: Source) => exampleOf(source)?.missing ?? "label";

export const usualLayers = (source: Source) =>
  exampleOf(source)?.asLayers ? ALL_LAYERS : NO_LAYERS;

export function usualNumbers(source: Source): readonly NumbersChoice[] {
  const { asNumbers, attribute } = exampleOf(source) ?? {};
  return asNumbers && attribute ? [{ name: attribute, precision: null }] : NO_NUMBERS;
}

/** Adds a teacher's networks. The prefix keeps their names clear of ours, now and later. */
export function addCourseExamples(examples: Iterable<readonly [string, Example]>): void {
  for (const [name, example] of examples) EXAMPLES.set(`course:${name}`, example);
}
