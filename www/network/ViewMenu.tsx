import { useId } from "preact/hooks";
import { isLarge } from "./layout/size.ts";
import type { NetworkProps, ViewChoices } from "./props.ts";
import type { Renderer } from "./renderer.ts";
import { COLOURINGS, type ColourBy, LAYOUTS } from "./types.ts";
import "./view-menu.css";

const COLOUR_NAMES: Record<ColourBy, string> = {
  module: "Module",
  label: "Label",
  change: "Change",
  margin: "Margin (how firmly held)",
  stability: "Stability",
};

interface ChoiceProps<T> {
  title: string;
  options: readonly T[];
  nameOf: (option: T) => string;
  value: T;
  onChange: (option: T) => void;
}

function Choice<T extends string>({ title, options, nameOf, value, onChange }: ChoiceProps<T>) {
  const group = useId();
  return (
    <fieldset>
      <legend>{title}</legend>
      {options.map((option) => (
        <label key={option}>
          <input
            type="radio"
            name={group}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {nameOf(option)}
        </label>
      ))}
    </fieldset>
  );
}

interface Props {
  renderer: Renderer;
  network: NetworkProps;
  choices: ViewChoices;
}

/** How the network is drawn: its layout, what colour shows, and a large network's map. */
export function ViewMenu({ renderer, network, choices }: Props) {
  const {
    arrangeBy = "links",
    colourBy = "module",
    graph,
    shapes,
    drawsEveryNode = false,
  } = network;
  const still = renderer.layout.isGiven ? "Stay where the data puts them" : "Stay still";
  return (
    <>
      <Choice
        title="Nodes"
        options={LAYOUTS.toReversed()}
        nameOf={(kind) => (kind === "links" ? still : "Gather by module")}
        value={arrangeBy}
        onChange={choices.onLayout}
      />
      <Choice
        title="Colour by"
        options={COLOURINGS.filter((each) => shapes || each !== "label")}
        nameOf={(each) => (each === "label" && shapes?.numbers ? "Value" : COLOUR_NAMES[each])}
        value={colourBy}
        onChange={choices.onColourBy}
      />
      {isLarge(graph) && (
        <fieldset>
          <legend>Large network</legend>
          <label>
            <input
              type="checkbox"
              checked={!drawsEveryNode}
              onChange={() => choices.onMap(drawsEveryNode)}
            />
            Map of modules
          </label>
          {arrangeBy === "links" && !renderer.layout.isGiven && (
            <button
              type="button"
              title="Lay the still nodes out anew, by the modules at this η"
              onClick={choices.onRegroup}
            >
              Regroup
            </button>
          )}
        </fieldset>
      )}
    </>
  );
}
