import { useState } from "preact/hooks";
import { hiddenInFrame, withHidden } from "../export/embed-link.ts";
import { CONTROLS, type Control } from "../state/display-address.ts";
import { CopyField } from "./CopyField.tsx";

/** `within` is the control that hides this one with it. */
const BOXES: Readonly<Record<Control, { text: string; within?: Control }>> = {
  header: { text: "Top row" },
  tabs: { text: "Tabs", within: "header" },
  open: { text: "Open or draw" },
  share: { text: "Share", within: "header" },
  export: { text: "Export" },
  present: { text: "Present", within: "header" },
  data: { text: "Data menu" },
  attribute: { text: "Attribute menu" },
  edit: { text: "Edit menu" },
  hint: { text: "Hints" },
  zoom: { text: "Find and zoom" },
  legend: { text: "Legend" },
  slider: { text: "η slider" },
  play: { text: "Play", within: "slider" },
  size: { text: "Module size", within: "slider" },
  panel: { text: "Panel" },
  equation: { text: "Equation", within: "panel" },
  sentence: { text: "Sentences", within: "panel" },
  ami: { text: "Agreement (AMI)", within: "panel" },
  modules: { text: "List of modules", within: "panel" },
  options: { text: "Settings", within: "panel" },
};

function frameOf(address: string): string {
  const frame = document.createElement("iframe");
  const attributes = { src: address, title: "Etascope", width: "100%", height: "640" };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  // A host's policy may forbid setting the attribute itself.
  frame.style.border = "1px solid #8884";
  return frame.outerHTML;
}

/** The HTML of a frame that shows `link`, with a tick box for each control. */
export function EmbedCode({ link }: { link: string }) {
  const [hidden, setHidden] = useState(() => hiddenInFrame(link));
  const toggle = (name: Control) =>
    setHidden(hidden.includes(name) ? hidden.filter((each) => each !== name) : [...hidden, name]);
  const code = frameOf(withHidden(link, hidden));
  return (
    <section>
      <p>To show this view inside a course page, paste this HTML there.</p>
      <details class="embed-controls">
        <summary>Choose the controls</summary>
        <fieldset aria-label="Controls that the frame shows">
          {CONTROLS.map((name) => {
            const { text, within } = BOXES[name];
            const isGone = within !== undefined && hidden.includes(within);
            return (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={!isGone && !hidden.includes(name)}
                  disabled={isGone}
                  onChange={() => toggle(name)}
                />{" "}
                {text}
              </label>
            );
          })}
        </fieldset>
      </details>
      {/* The key clears "Copied." once the code is no longer what was copied. */}
      <CopyField key={code} label="Embed code" text={code} />
    </section>
  );
}
