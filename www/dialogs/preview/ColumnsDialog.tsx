import { useMemo, useRef, useState } from "preact/hooks";
import { useResult } from "../../controls/use-result.ts";
import { withReader } from "../../engine/reader-jobs.ts";
import type { TableReading, Trial } from "../../engine/reader-records.ts";
import { choiceOf, readingFor, withChoice, withReading } from "../../state/files/file-choices.ts";
import { type Question, question } from "../../state/files/reading.ts";
import { tryReading } from "../../state/files/try-reading.ts";
import { closeDialog } from "../../state/messages/dialog.ts";
import { parseNumber, RULES } from "../../state/settings/rules.ts";
import { Dialog } from "../Dialog.tsx";
import { withBodyLine, withHeaderLine, withNewLayout, withRole } from "./changes.ts";
import { LayoutChoice } from "./LayoutChoice.tsx";
import { Outcome } from "./Outcome.tsx";
import { TableTop } from "./TableTop.tsx";
import "./preview.css";

interface LineBoxProps {
  label: string;
  line?: number;
  /** 0 stands for no line. */
  least: 0 | 1;
  onLine(line: number): void;
}

function LineBox({ label, line, least, onLine }: LineBoxProps) {
  const [typed, setTyped] = useState<string>();
  const type = (text: string) => {
    setTyped(text);
    if (/^\d{0,9}$/.test(text) && Number(text) >= least) onLine(Number(text));
  };
  return (
    <label>
      {label}{" "}
      <input
        type="number"
        class="box"
        min={least}
        placeholder={least === 0 ? "none" : undefined}
        value={typed ?? (line || "")}
        onInput={(event) => type(event.currentTarget.value)}
        onBlur={() => setTyped(undefined)}
      />
    </label>
  );
}

/** Why the files give no network. */
function obstacleIn({ refusal, doubt, outcome }: Trial): string | undefined {
  if (doubt) return `The next question is about ${doubt[0]}.`;
  return (
    refusal ??
    (outcome ? undefined : "So far, the files describe only nodes. A network also needs links.")
  );
}

function Columns({ file, files: given, doubt, refusal, reply }: Question) {
  const [said, setSaid] = useState<TableReading>();
  const [typed, setTyped] = useState(String(choiceOf(given, "threshold") ?? ""));
  const number = typed.trim() === "" ? undefined : parseNumber(typed);
  const isBadNumber = number !== undefined && !RULES.weight.accepts(number);
  const threshold = isBadNumber ? undefined : number;
  const files = useMemo(
    () => withChoice(said ? withReading(given, said) : given, { threshold }),
    [said, threshold],
  );
  const tried = useResult([files], (signal) =>
    withReader((reader) => tryReading(reader, files, file), signal),
  );
  const { value: offers, latest: latestOffers } = useResult(
    [said?.headerLine, said?.bodyLine, threshold],
    (signal) => withReader((reader) => reader.offers(files, file), signal),
  );
  // Lines that the table does not have leave the last table on screen.
  const kept = useRef<Trial>(undefined);
  if (tried.value?.trial.reading) kept.current = tried.value.trial;
  const [top, trial] = [kept.current, tried.value?.trial];
  const read = top?.reading;
  const shown = read && (trial?.reading ? read : { ...read, ...settledIn(said) });
  const base = said ?? readingFor(given, file);
  const widthOf = (line: number) => top?.lines.find((it) => it.number === line)?.cells.length;
  const fits = offers?.find(({ layout }) => layout === shown?.layout)?.preview.reason;
  const obstacle = isBadNumber
    ? `The threshold must be ${RULES.weight.allowed}.`
    : (tried.fault ?? (trial && obstacleIn(trial)));
  const isBlocked = isBadNumber || trial?.isRefused;
  // On the click, which Enter makes too, since a sandboxed frame may not submit a form.
  const submit = (event: Event) => {
    event.preventDefault();
    reply(tried.value?.files ?? files, shown?.layout);
  };
  return (
    <Dialog title="What does this table hold?" class="columns" holdsInput>
      <form>
        <p class={doubt ? "question" : "quiet"}>{doubt ? `${file}: ${doubt}.` : file}</p>
        {top && shown && (
          <TableTop
            top={top}
            reading={shown}
            onRole={(column, role) => setSaid(withRole(shown, column, role))}
          />
        )}
        {shown && (
          <div class="row">
            <LineBox
              label="Header on line"
              line={shown.headerLine}
              least={0}
              onLine={(line) => setSaid(withHeaderLine(base, line, widthOf(line)))}
            />
            <LineBox
              label="Data from line"
              line={shown.bodyLine}
              least={1}
              onLine={(line) => setSaid(withBodyLine(base, line, widthOf(line)))}
            />
            {(shown.roles.includes("weight") || typed !== "") && (
              <label>
                Leave out weights below{" "}
                <input
                  type="text"
                  inputMode="decimal"
                  class="box"
                  value={typed}
                  onInput={(event) => setTyped(event.currentTarget.value)}
                />
              </label>
            )}
          </div>
        )}
        <div class="results">
          <LayoutChoice
            offers={latestOffers ?? []}
            value={shown?.layout}
            counts={trial?.outcome?.counts}
            onPick={(layout) => setSaid(withNewLayout(base, layout))}
          />
          <Outcome found={tried.latest?.trial.outcome} isBusy={!trial && !tried.fault} />
        </div>
        <div class="row end">
          <p role="status" class={`why ${isBlocked || trial?.refusal ? "fault" : "quiet"}`}>
            {obstacle ?? (said ? undefined : refusal) ?? (fits && `It fits, as ${fits}.`)}
          </p>
          <button type="button" class="button" onClick={closeDialog}>
            Cancel
          </button>
          <button
            type="submit"
            onClick={submit}
            class="button primary"
            disabled={isBlocked || (!trial && !said)}
          >
            Open
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** What the user has set, which shows at once and not only when the table has been read so. */
function settledIn(said?: TableReading): Partial<TableReading> {
  const isSet = (value: unknown) => (Array.isArray(value) ? value.length > 0 : value !== undefined);
  return Object.fromEntries(Object.entries(said ?? {}).filter(([, value]) => isSet(value)));
}

export function ColumnsDialog() {
  return question.value ? <Columns key={question.value} {...question.value} /> : null;
}
