import { sum } from "d3-array";
import { counted } from "../../../controls/wording.ts";
import type { Summand } from "../../../engine/reader-records.ts";
import { labelText } from "../../../state/modules/titles.ts";
import { rangeText } from "../modules/label-mix.ts";
import { Swatch } from "../modules/ModuleRow.tsx";
import type { Listed } from "../panel-state.ts";
import { type Opening, OpeningRow } from "./OpeningRow.tsx";
import { decimal, rateTextOf } from "./rates.ts";
import { TERM_NAMES } from "./term-names.ts";
import { useLargest } from "./use-largest.ts";
import type { Term } from "./use-summands.ts";
import { Words } from "./Words.tsx";
import "./terms.css";

interface Props extends Opening {
  listed: Listed;
  term: Term;
  books: readonly Summand[];
  /** Leaves the results for the reader to work out. */
  asks?: boolean;
}

function ModuleName({ listed, module }: { listed: Listed; module: number }) {
  if (module === 0) return <>between modules</>;
  return (
    <>
      <Swatch listed={listed} module={module} />
      {listed.modules.phrase(module)}
    </>
  );
}

/** A term of L with a row for each codebook, which opens into its words. */
export function TermSum({ listed, term, books, asks, ...opening }: Props) {
  const { graph, model, choices } = listed.scene;
  const { shown, rest, showMore } = useLargest(books, ({ bits }) => bits);
  const rateText = rateTextOf(model);
  const result = (value: number) => (asks ? "?" : decimal(value));
  const wordName = ({ attribute }: Summand, of: number) => {
    if (attribute !== undefined) return labelText(model.attributes[attribute], of);
    return term === "intra" ? graph.names[of] : <ModuleName listed={listed} module={of} />;
  };
  const weighting = ({ attribute }: Summand) => {
    if (attribute === undefined) return undefined;
    const { name, weight } = choices.attributes[attribute];
    if (weight !== 1) return `${name}, at weight ${weight}`;
    return choices.attributes.length > 1 ? name : undefined;
  };
  return (
    <table class="term-sum" data-testid="term-sum">
      <thead>
        <tr>
          <th scope="col">Codebook</th>
          <th scope="col">Words per step</th>
          <th scope="col">× entropy</th>
          <th scope="col">= bits per step</th>
        </tr>
      </thead>
      {shown.map((book) => {
        const { module, attribute } = book;
        const numbers = attribute !== undefined && model.attributes[attribute].numbers;
        return (
          <OpeningRow
            {...opening}
            key={`${module} ${attribute}`}
            module={module}
            name={
              <>
                <ModuleName listed={listed} module={module} />
                {weighting(book) && <small>{weighting(book)}</small>}
              </>
            }
            cells={
              <>
                <td>{rateText(book.rate)}</td>
                <td>{result(book.entropy)}</td>
                <td data-testid="summand">{result(book.bits)}</td>
              </>
            }
          >
            {module === opening.opened && numbers && (
              <tr>
                <td colSpan={4}>
                  Its known numbers: {rangeText(listed.modules.members(module), numbers)}
                </td>
              </tr>
            )}
            {book.words.length > 0 && (
              <tr>
                <td colSpan={4}>
                  <Words
                    book={book}
                    nameOf={(of) => wordName(book, of)}
                    rateText={rateText}
                    result={result}
                  />
                </td>
              </tr>
            )}
          </OpeningRow>
        );
      })}
      <tfoot>
        {rest.length > 0 && (
          <tr>
            <th scope="row" colSpan={3}>
              <button type="button" class="more" onClick={showMore}>
                {counted(rest.length, "more codebook")}
              </button>
            </th>
            <td data-testid="summand">{result(sum(rest, ({ bits }) => bits))}</td>
          </tr>
        )}
        <tr class="sum">
          <th scope="row" colSpan={3}>
            {TERM_NAMES[term]}
          </th>
          <td data-testid="term-total">{result(listed.partition.codelength[term])}</td>
        </tr>
      </tfoot>
    </table>
  );
}
