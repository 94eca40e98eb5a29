import { Fragment } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { sameNodes } from "./animatedPositions.ts";
import type { Diagram } from "./draw/diagram.ts";
import type { Focus } from "./draw/highlights.ts";
import { type MapDisc, mapOf } from "./draw/mapDiscs.ts";
import { shorten } from "./draw/names.ts";
import { latestMixes } from "./labelMix.ts";
import { guessText, valueText } from "./labelText.ts";
import { sameInputs } from "./memo.ts";
import { moduleColour } from "./palette.ts";
import type { NetworkProps } from "./props.ts";
import type { Renderer } from "./renderer.ts";
import { ShapeGlyph } from "./ShapeGlyph.tsx";
import { partsOf } from "./states/parts.ts";

const MOST_ATTRIBUTES = 10;
const MOST_LABELS = 4;
const LONGEST_VALUE = 80;
const percent = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 3 });

function mainLabels(diagram: Diagram, { module, nodeCount }: MapDisc): string[][] {
  const { shapes } = diagram;
  if (!shapes) return [];
  const mix = latestMixes(shapes.labels, mapOf(diagram).modules)[module] ?? [];
  return mix
    .slice(0, MOST_LABELS)
    .map(({ label, count }) => [
      `${shorten(shapes.name)} ${shorten(shapes.values[label])}`,
      percent.format(count / nodeCount),
    ]);
}

function guessFacts({ shapes, guesses }: NetworkProps, node: number): string[][] {
  const text = shapes && guesses && shorten(guessText(shapes, guesses, node), LONGEST_VALUE);
  if (!text) return [];
  if (shapes.numbers) return [["guess", text]];
  const share = guesses.shares[node];
  const reason = Number.isNaN(share)
    ? "the most common label"
    : `${percent.format(share)} of the visits to known labels in its module`;
  return [["guess", `${text} (${reason})`]];
}

/** The largest modules of a node that is in several. */
function sharedFacts({ shares, moduleNames }: NetworkProps, node: number): string[][] {
  const parts = shares ? partsOf(shares, node) : [];
  return (parts.length > 1 ? parts.slice(0, MOST_LABELS) : []).map(({ module, share }) => [
    `${percent.format(share)} in`,
    `module ${[module, moduleNames?.[module] ?? []].flat().join(", ")}`,
  ]);
}

function factsOf({ node, place }: Focus, props: NetworkProps, diagram?: Diagram): string[][] {
  if (place) {
    return [
      ["nodes", place.nodeCount.toLocaleString("en")],
      ["share of visits", percent.format(place.flow)],
      ["most visited node", props.graph.names[place.hub]],
      ...(diagram ? mainLabels(diagram, place) : []),
    ];
  }
  const { attributes = [], shapes, modules, flow } = props;
  const others = attributes.filter(({ name }) => name !== shapes?.name);
  const facts = [...(shapes ? [shapes] : []), ...others]
    .slice(0, MOST_ATTRIBUTES)
    .map((each) => [each.name, shorten(valueText(each, node), LONGEST_VALUE)]);
  facts.splice(1, 0, ...guessFacts(props, node));
  const shared = sharedFacts(props, node);
  facts.push(...shared);
  if (modules && shared.length === 0) {
    // Lists name a module after its most visited node.
    const hub = diagram?.order.find((other) => modules[other] === modules[node]) ?? node;
    const name =
      props.givenNames?.get(modules[node]) ??
      props.moduleNames?.[modules[node]] ??
      `around ${props.graph.names[hub]}`;
    const named = `${modules[node]}, ${name}`;
    facts.push(["module", modules[node] ? named : "none"]);
  }
  if (flow) facts.push(["share of visits", percent.format(flow[node])]);
  return facts;
}

/** Sets the tooltip beside its node, on the side with room, and inside the picture. */
function position(tip: HTMLElement, diagram: Diagram, { node, place }: Focus): void {
  const [x, y, radius] = place
    ? mapOf(diagram).onScreen(place)
    : [diagram.x(node), diagram.y(node), 1.5 * diagram.radius(node)];
  const [width, height, gap] = [tip.offsetWidth, tip.offsetHeight, radius + 10];
  let [left, top] = [x + gap + width < diagram.width ? x + gap : x - gap - width, y - height / 2];
  if (left < 0) [left, top] = [x - width / 2, y > diagram.height / 2 ? y - gap - height : y + gap];
  const within = (value: number, most: number) => Math.round(Math.max(0, Math.min(most, value)));
  tip.style.translate = `${within(left, diagram.width - width)}px ${within(top, diagram.height - height)}px`;
}

type Glyph = Parameters<typeof ShapeGlyph>[0];

function glyphOf(diagram: Diagram, { node, place }: Focus): Glyph {
  if (place) return { shape: 0, colour: moduleColour(diagram.colours, place.module) };
  return { shape: diagram.shape(node), colour: diagram.fill(node), hollow: diagram.isGuess(node) };
}

export function Tooltip({ renderer, network }: { renderer: Renderer; network: NetworkProps }) {
  const tip = useRef<HTMLDivElement>(null);
  const latest = renderer.focus.value;
  // The renderer learns of other data only after this has rendered.
  const focus = latest && sameNodes(renderer.props.graph, network.graph) ? latest : undefined;
  // The picture takes new colours a frame or more after the props do, so the glyph follows frames.
  const [glyph, setGlyph] = useState<Glyph>({ shape: 0 });
  useLayoutEffect(() => {
    renderer.onFrame = (diagram) => {
      if (!focus || !tip.current) return;
      position(tip.current, diagram, focus);
      const drawn = glyphOf(diagram, focus);
      if (!sameInputs(Object.values(drawn), Object.values(glyph))) setGlyph(drawn);
    };
    if (renderer.diagram) renderer.onFrame(renderer.diagram);
  });
  if (!focus) return null;
  const { node, place } = focus;
  const module = place ? place.module : (network.modules?.[node] ?? 0);
  const moduleName = module ? (network.moduleNames?.[module] ?? `Module ${module}`) : "No module";
  return (
    <div class="network-tooltip" ref={tip} data-testid="network-tooltip">
      <strong>
        <ShapeGlyph {...glyph} />
        {place ? moduleName : network.graph.names[node]}
      </strong>
      <dl>
        {factsOf(focus, network, renderer.diagram).map(([term, value], row) => (
          <Fragment key={`${row} ${term}`}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}
