// Written at build time by scripts/build/course-examples.js.
declare module "virtual:course-examples" {
  const examples: readonly (readonly [string, import("./examples.ts").Example])[];
  export default examples;
}
