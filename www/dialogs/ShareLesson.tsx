import { ANSWERS_ARE_READABLE } from "../controls/homework-words.ts";
import { useResult } from "../controls/use-result.ts";
import type { SharedLesson } from "../state/files/lesson-files.ts";
import { packLesson } from "../state/saved/lesson-link.ts";
import { ForACourse } from "./ForACourse.tsx";
import { LinkWithCode } from "./LinkWithCode.tsx";

/** The lesson alone, without the view or any answers of whoever shares it. */
export function ShareLesson({ id, source, step = 0, check }: SharedLesson) {
  const checked = useResult([source], async () => check?.().then(() => true) ?? true);
  const { value: found, fault } = useResult([source], async () => ({
    packed: await packLesson(source),
  }));
  if (checked.fault) {
    return (
      <>
        <p>
          This draft has an error, so there is no link yet. Correct the error, and then share it.
        </p>
        <p role="alert" class="fault">
          {checked.fault}
        </p>
      </>
    );
  }
  if (!checked.value || !(found || fault)) return <p role="status">Making the link…</p>;
  const packed = found?.packed;
  const failure = fault
    ? `No link could be made: ${fault}`
    : "This lesson is too large for a link.";
  if (!id && !packed) return <p>{failure} Press Save in the editor, and send the lesson’s file.</p>;
  const named = id ? `lesson=${encodeURIComponent(id)}` : `lesson-text=${packed}`;
  const link = `${location.href.split("#")[0]}#tab=lessons${step ? `&step=${step + 1}` : ""}&${named}`;
  const about = id
    ? "This link opens the lesson at its first step. It holds none of your answers."
    : "This link holds the lesson itself, with any network in it. Nothing is uploaded.";
  return (
    <LinkWithCode link={link} about={about}>
      {/^### +Task/m.test(source) && <p class="quiet">{ANSWERS_ARE_READABLE}</p>}
      <ForACourse embedded={`${link}&mode=embed`} />
    </LinkWithCode>
  );
}
