interface Props<T extends string> {
  value: T;
  /** Each value with its text. */
  options: readonly (readonly [T, string])[];
  onPick(value: T): void;
  label: string;
  testId?: string;
}

export function Select<T extends string>({ value, options, onPick, label, testId }: Props<T>) {
  return (
    <select
      aria-label={label}
      data-testid={testId}
      value={value}
      onChange={(event) => onPick(event.currentTarget.value as T)}
    >
      {options.map(([option, text]) => (
        // Preact leaves out a value that equals the text, where a script's selector would miss it.
        <option key={option} value={option} ref={(it) => it?.setAttribute("value", option)}>
          {text}
        </option>
      ))}
    </select>
  );
}
