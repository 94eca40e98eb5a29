import { useState } from "preact/hooks";
import { etaText, fixed } from "../../../controls/wording.ts";
import { total } from "../../../engine/envelope.ts";
import type { Summand } from "../../../engine/reader-records.ts";
import { moduleColour } from "../../../network/palette.ts";
import { ROOT } from "../../../state/modules/stats.ts";
import { type Listed, listed, listedEta } from "../../explore/panel-state.ts";
import { rateTextOf } from "../../explore/terms/rates.ts";
import { TermSum } from "../../explore/terms/TermSum.tsx";
import { type Term, useSummands } from "../../explore/terms/use-summands.ts";
import type { Setting, ViewProps } from "../view-line.ts";
import { TERMS } from "./options.ts";
import { Picture } from "./Picture.tsx";
import { type Lights, paintTerm } from "./paint-term.ts";

function lightsOf({ scene, modules, colours }: Listed, term: Term, book: Summand): Lights {
  const rateText = rateTextOf(scene.model);
  const crossing = (module: number, enters: boolean, rate: number) => ({
    module,
    enters,
    colour: moduleColour(colours, module),
    text: `${enters ? "enter" : "exit"} ${rateText(rate)}`,
  });
  const members = term === "inter" ? [] : [...modules.members(book.module)];
  return {
    nodes: members.map((node) => ({ node, text: rateText(scene.model.flow[node]) })),
    crossings: book.words.flatMap(({ of, rate }) => {
      if (of === undefined) return [crossing(book.module, false, rate)];
      return term === "inter" ? [crossing(of, true, rate)] : [];
    }),
  };
}

/** L as the sum of its terms, each of which is a button. */
function Total({ of, term, onPick }: { of: Listed; term?: Term; onPick(term: Term): void }) {
  const { codelength } = of.partition;
  const eta = listedEta.value;
  const factor = eta !== 1 && codelength.metadata > 0 ? ` ${etaText(eta)} ×` : "";
  return (
    <p class="total">
      <i>L</i> =
      {TERMS.map((each, at) => (
        <>
          {at > 0 && `+${each === "metadata" ? factor : ""}`}
          <button type="button" aria-pressed={each === term} onClick={() => onPick(each)}>
            <small>{each === "metadata" ? "label mixing" : each}</small>{" "}
            {fixed(codelength[each], 3)}
          </button>
        </>
      ))}
      <span>
        = <b>{fixed(total(codelength, eta), 3)}</b>
      </span>
    </p>
  );
}

function Terms({ of, setting }: { of: Listed; setting: Setting }) {
  const { scene, partition } = of;
  const { term: asked = "all", ask, node = "" } = setting.options;
  const first = (term?: Term) =>
    term === "inter" ? ROOT : (partition.modules[scene.graph.names.indexOf(node)] ?? 1);
  const named = TERMS.find((each) => each === asked);
  const [picked, pick] = useState<{ in: Setting; term?: Term; module?: number }>();
  const { term, module } = picked?.in === setting ? picked : { term: named, module: first(named) };
  const summands = useSummands(scene, partition, module === undefined ? [] : [ROOT, module]);
  const books = term && typeof summands === "object" ? summands[term] : undefined;
  const book = books?.find((each) => each.module === module);
  const lights = term && book && lightsOf(of, term, book);
  const network = { graph: scene.graph, directed: scene.model.directed, ...partition };
  return (
    <div class="lesson-terms" data-testid="lesson-terms">
      <Picture
        scene={scene}
        showsModules
        showsLabels={!named || named === "metadata"}
        litModule={book?.module}
        overlay={lights && ((context, view) => paintTerm(context, view, network, lights))}
      />
      <div class="working">
        {!named && (
          <Total
            of={of}
            term={term}
            onPick={(next) => pick({ in: setting, term: next, module: first(next) })}
          />
        )}
        {term && !books && <p role="status">{String(summands ?? "Calculating…")}</p>}
        {term && books && (
          <TermSum
            listed={of}
            term={term}
            books={books}
            opened={module}
            onOpen={(next) => pick({ in: setting, term, module: next })}
            asks={ask === "1"}
          />
        )}
      </div>
    </div>
  );
}

/** A term of L worked out codebook by codebook, with the open codebook lit on the picture. */
export function TermsView({ setting }: ViewProps) {
  return listed.value ? <Terms of={listed.value} setting={setting} /> : null;
}
