// What the editor starts from, and what its Add menu inserts.

const PREDICTION = `What the students see, in a sentence or two.

### Predict

What happens to the bits of label mixing when η rises?

- [x] They fall
- [ ] They rise

### Show

View: explore eta=2

They go from {{metadata at 0}} to {{metadata}}.`;

/** A step's title, and what follows its "View:" line. */
export const STEPS = {
  prediction: ["A prediction", PREDICTION],
  choice: [
    "A choice",
    "### Task\n\nWhat does η put a price on?\n\n- [ ] The number of modules\n- [x] Mixing labels in a module",
  ],
  number: [
    "A number",
    "### Task\n\nThe structure bits are {{structure}}, and label mixing is {{metadata}} bits. What is L at η = 0.05?\n\nAnswer: {{total at 0.05}} ± 0.01",
  ],
  partition: [
    "A partition",
    "### Task\n\nMove nodes into modules until L reaches the mark.\n\nAnswer: L ≤ {{total}} + 0.05",
  ],
  sentences: [
    "A few sentences",
    "### Task\n\nWhat do you gain by raising η here, and what does it cost?\n\nAnswer: sentences",
  ],
} as const;

export type StepKind = keyof typeof STEPS;

export const FIRST_VIEW = "explore example=four-shapes&eta=0";

export const BLANK = `# My lesson

One line that says what it teaches.

## The first step

View: ${FIRST_VIEW}

${PREDICTION}
`;
