import sheet from "../../../examples/survey.csv?raw";
import { save } from "../../../export/save.ts";
import type { ViewProps } from "../view-line.ts";
import "./views.css";

/** Only the last column has commas, and so quotes. */
const [COLUMNS, ...ROWS] = sheet
  .trim()
  .split("\n")
  .map((line) => line.match(/(?<=")[^"]+(?="$)|[^,"]+/g) ?? []);

const QUESTIONS = [
  "What is your name, as on the class list?",
  "What is your main subject?",
  "Do you live on campus, or in town?",
  "Name up to three friends in this class.",
];

function Form() {
  return (
    <>
      <h3>The form, as one student filled it in</h3>
      <ol class="form">
        {QUESTIONS.map((question, at) => (
          <li key={question}>
            <b>{COLUMNS[at]}.</b> {question}
            <span>{ROWS[0][at]}</span>
          </li>
        ))}
      </ol>
    </>
  );
}

function Sheet() {
  const download = () => save(new Blob([sheet], { type: "text/csv" }), "simulated-class.csv");
  return (
    <>
      <header>
        <h3>The answers of {ROWS.length} simulated students</h3>
        <button type="button" class="button" onClick={download}>
          Download the sheet
        </button>
      </header>
      <table>
        <thead>
          <tr>
            {COLUMNS.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ROWS.map((cells) => (
            <tr key={cells[0]}>
              {cells.map((cell, at) => (
                <td key={at}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

/** The form and the sheet from which the example `survey` was made. */
export function SurveyView({ setting }: ViewProps) {
  return (
    <div class="lesson-survey" data-testid="lesson-survey">
      {setting.options.part === "form" ? <Form /> : <Sheet />}
    </div>
  );
}
