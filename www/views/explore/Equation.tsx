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
  L: "Describing a random walk along links takes L bits per step.",
  inter:
    "When the walker enters another module, we name that module. That takes inter bits per step, on average.",
  intra:
    "Inside a module, we name each node visited, and the exit. That takes intra bits per step, on average.",
  η: "η (eta) says how much the labels count when the search chooses the modules.",
  metadata:
    "If a module mixes labels, naming them takes these bits. Another name is “metadata term”.",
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

/** What makes a term the button that opens its sum. */
function opener(term: keyof Codelength) {
  const isOpen = page.value === term;
  return {
    "aria-label": `The sum in ${TERM_NAMES[term]}`,
    "aria-expanded": isOpen,
    "data-focus": term,
    onClick: () => showPage(isOpen ? "modules" : term),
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

  const symbol = (term: Term) => {
    const isSum = term !== "L" && term !== "η";
    return (
      <td>
        <button
          type="button"
          class={`term ${term}`}
          aria-describedby="term-meaning"
          onPointerEnter={() => explain(term)}
          onFocus={() => explain(term)}
          {...(isSum ? opener(term) : { onClick: () => explain(term) })}
        >
          {isSum ? TERM_NAMES[term] : term}
        </button>
      </td>
    );
  };
  const operator = (sign: string) => <td class="quiet">{sign}</td>;
  const number = (text: string, kind?: string) => <td class={kind}>{text}</td>;
  const place = (text: string) => (
    <td>
      <span class="place">{text}</span>
    </td>
  );

  return (
    <section class="equation" aria-label="Code length" data-control="equation">
      {/* Not MathML, which can hold no buttons. The table only puts each number under its name. */}
      <table class="formula" role="presentation">
        <tbody>
          <tr>
            {symbol("L")}
            {operator("=")}
            {symbol("inter")}
            {operator("+")}
            {symbol("intra")}
            {!linksOnly.value && [operator("+"), symbol("η"), operator("×"), symbol("metadata")]}
          </tr>
          <tr>
            <td class="total" data-testid="codelength" {...EXACT}>
              {short(bits)}
            </td>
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
          </tr>
          <tr class="places">
            <td colSpan={2} />
            {place("between modules")}
            <td />
            {place("inside modules")}
          </tr>
        </tbody>
      </table>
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
