import { answerOf, headlineOf } from "../../../controls/suggestion-words.ts";
import { suggesting } from "../../../state/page.ts";
import { TrialsStatus } from "../TrialsStatus.tsx";

/** What stands in for the suggestion until there is one. */
export function NoSuggestion() {
  const trials = suggesting.value;
  if (!trials) return <>Choose an attribute first. The page then suggests an η for it.</>;
  const failure = trials.failure.value;
  if (failure) return <>No η can be suggested: {failure}</>;
  return <TrialsStatus trials={trials} running="Finding an η to suggest" start="Suggest an η" />;
}

/** The answer to "Which η?" in a line. */
export function SuggestionLine() {
  const trials = suggesting.value;
  const found = trials?.result.value;
  return (
    <span
      data-testid="suggestion"
      data-state={trials?.state.value}
      data-answer={found && answerOf(found)}
      data-eta={found?.eta}
    >
      {found ? headlineOf(found) : <NoSuggestion />}
    </span>
  );
}
