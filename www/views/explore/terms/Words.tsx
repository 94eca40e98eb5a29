import { sum } from "d3-array";
import type { ComponentChildren } from "preact";
import { counted } from "../../../controls/wording.ts";
import type { Summand } from "../../../engine/reader-records.ts";
import type { RateText } from "./rates.ts";
import { useLargest } from "./use-largest.ts";

interface Props {
  book: Summand;
  nameOf(of: number): ComponentChildren;
  rateText: RateText;
  /** Writes a number that the reader may be asked to work out. */
  result(value: number): string;
}

/** One codebook's entropy, word by word. */
export function Words({ book, nameOf, rateText, result }: Props) {
  const { shown, rest, showMore } = useLargest(book.words, ({ of, rate }) =>
    of === undefined ? Infinity : rate,
  );
  return (
    <table class="words" data-testid="words">
      <thead>
        <tr>
          <th scope="col">Word</th>
          <th scope="col">Share</th>
          <th scope="col">
            Length,
            <br />
            log₂(1/share)
          </th>
          <th scope="col">
            Share
            <br />× length
          </th>
        </tr>
      </thead>
      <tbody>
        {shown.map(({ of, rate, share, length }) => (
          <tr key={of ?? "exit"}>
            <th scope="row">{of === undefined ? <i>exit</i> : nameOf(of)}</th>
            <td>{rateText(rate, book.rate)}</td>
            <td>{result(length)}</td>
            <td>{result(share * length)}</td>
          </tr>
        ))}
        {rest.length > 0 && (
          <tr>
            <th scope="row" colSpan={3}>
              <button type="button" class="more" onClick={showMore}>
                {counted(rest.length, "more word")}
              </button>
            </th>
            <td>{result(sum(rest, ({ share, length }) => share * length))}</td>
          </tr>
        )}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colSpan={3}>
            Entropy, in bits per word
          </th>
          <td>{result(book.entropy)}</td>
        </tr>
      </tfoot>
    </table>
  );
}
