import { computed } from "@preact/signals";
import { useState } from "preact/hooks";
import { etaText, fixed } from "../../controls/wording.ts";
import { metadataCost, total } from "../../engine/envelope.ts";
import type { Codelength } from "../../engine/records.ts";
import { eta, partition, scene, settled } from "../../state/page.ts";
import { inLesson, linksOnly, structureBars } from "./in-lesson.ts";
import { paced } from "./paced.ts";
import { page, showPage } from "./panel-state.ts";
import { TERM_NAMES } from "./terms/term-names.ts";
import "./equation.css";

const MEANINGS = {
  L: "L: bits per step to describe a random walk.",
  inter: "inter: bits to say which module the walker enters.",
  intra: "intra: bits to name nodes and exits within modules.",
  η: "η (eta): how much the labels count.",
  metadata: "Bits to name labels (the paper’s “metadata term”).",
};

type Term = keyof typeof MEANINGS;

const DRAG_UPDATE_MS = 200;

const written = paced(DRAG_UPDATE_MS, () => {
  const [best, oneModule] = [partition.value?.codelength, scene.value?.model.oneModule];
  return best && oneModule && { best, oneModule, at: eta.value };
});

/** For scripts, which get every step of a drag. As signals they change without a render. */
const EXACT = {
  "data-bits": computed(() => partition.value && total(partition.value.codelength, eta.value)),
  "data-eta": computed(() => String(eta.value)),
  "data-modules": computed(() => partition.value?.moduleCount),
  "data-state": computed(() => (settled.value ? "settled" : "searching")),
  "data-path": computed(() => (scene.value?.explorer.pathFinished.value ? "done" : "filling")),
};

interface BarProps {
  name: string;
  codelength: Codelength;
  at: number;
  longest: number;
}

function Bar({ name, codelength, at, longest }: BarProps) {
  const { inter, intra } = codelength;
  const parts = { inter, intra, metadata: metadataCost(codelength, at) };
  return (
    <>
      <span>{name}</span>
      <span class="bar" aria-hidden="true">
        {Object.entries(parts).map(([term, bits]) => (
          <span
            key={term}
            class={term}
            style={{ width: `${Math.min(100, (100 * bits) / longest)}%` }}
          />
        ))}
      </span>
      <span class="bits">{short(total(codelength, at))}</span>
    </>
  );
}

/** What makes a term the button that opens its sum. MathML has no element for that. */
function opener(term: keyof Codelength) {
  const isOpen = page.value === term;
  const toggle = () => showPage(isOpen ? "modules" : term);
  return {
    role: "button" as const,
    "aria-label": `The sum in ${TERM_NAMES[term]}`,
    "aria-expanded": isOpen,
    "data-focus": term,
    onClick: toggle,
    onKeyDown(event: KeyboardEvent) {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      toggle();
    },
  };
}

function short(bits: number): string {
  return bits < 1000 || bits === Infinity ? fixed(bits, 3) : bits.toExponential(1);
}

/** Equation (1) with its live numbers, and its terms stacked against the one-module code. */
export function Equation() {
  const [explained, explain] = useState<Term>("L");
  if (!written.value) return null;
  const { best: codelength, oneModule, at } = written.value;
  const bits = total(codelength, at);
  // Elsewhere the panel needs their room for the modules.
  const hasBars = inLesson.value || page.value in TERM_NAMES;
  const barsAt = structureBars.value ? 0 : at;
  const [own, whole] = [total(codelength, barsAt), total(oneModule, barsAt)];
  // A very large η would otherwise squeeze the best code's bar to nothing.
  const longest = Math.min(Math.max(own, whole), 2.5 * own) || 1;

  const symbol = (term: Term) => (
    <mtd>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only explains, as a tooltip does */}
      <mi
        class={`term ${term}`}
        tabindex={0}
        aria-describedby="term-meaning"
        onPointerEnter={() => explain(term)}
        onFocus={() => explain(term)}
        {...(term !== "L" && term !== "η" && opener(term))}
      >
        {term === "L" || term === "η" ? term : TERM_NAMES[term]}
      </mi>
    </mtd>
  );
  const operator = (sign: string) => (
    <mtd>
      <mo lspace="0" rspace="0">
        {sign}
      </mo>
    </mtd>
  );
  const number = (text: string, kind?: string) => (
    <mtd>
      <mn class={kind}>{text}</mn>
    </mtd>
  );

  return (
    <section class="equation" aria-label="Code length" data-control="equation">
      {/* biome-ignore lint/a11y/useSemanticElements: the role math would hide the terms that open */}
      <math display="block" role="group">
        <mtable>
          <mtr>
            {symbol("L")}
            {operator("=")}
            {symbol("inter")}
            {operator("+")}
            {symbol("intra")}
            {!linksOnly.value && [operator("+"), symbol("η"), operator("×"), symbol("metadata")]}
          </mtr>
          <mtr>
            <mtd>
              <mn class="total" data-testid="codelength" {...EXACT}>
                {short(bits)}
              </mn>
            </mtd>
            {operator("=")}
            {number(fixed(codelength.inter, 3))}
            {operator("+")}
            {number(fixed(codelength.intra, 3))}
            {!linksOnly.value && [
              operator("+"),
              number(etaText(at), "η"),
              operator("×"),
              number(fixed(codelength.metadata, 3)),
            ]}
          </mtr>
        </mtable>
      </math>
      <p class="meaning" id="term-meaning">
        {MEANINGS[explained]}
      </p>
      {hasBars && (
        <div class="bars">
          {structureBars.value && <b>Structure bits (inter + intra)</b>}
          <Bar name="Best found" codelength={codelength} at={barsAt} longest={longest} />
          <Bar name="One module" codelength={oneModule} at={barsAt} longest={longest} />
        </div>
      )}
    </section>
  );
}
