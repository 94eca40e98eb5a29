// The module "virtual:course-examples": the networks of the folder that ETASCOPE_DATASETS names.
import { stop } from "../setup/programs.js";
import { readCourse } from "./course-folder.js";

const ID = "virtual:course-examples";

/**
 * @param {string | undefined} folder
 * @returns {import("vite").Plugin}
 */
export function courseExamples(folder) {
  /** @type {import("./course-folder.js").CourseExample[] | undefined} */
  let examples;
  return {
    name: "etascope:course-examples",
    api: { abouts: () => (examples ?? []).map(({ about }) => about) },
    // Before the build empties its folder, so that a bad file costs no working site.
    async config(_, { isPreview }) {
      if (!folder || isPreview) return;
      examples ??= await readCourse(folder).catch((error) =>
        stop(`ETASCOPE_DATASETS: ${error.message}`),
      );
    },
    resolveId: (id) => (id.startsWith(ID) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${ID}`)) return undefined;
      const [, index] = id.split("/");
      if (index) return `export default ${JSON.stringify(examples?.[Number(index)].json)};`;
      // Each network is a module of its own, which loads when it is chosen.
      const entries = (examples ?? []).map(({ name, about }, at) => {
        const json = `async () => (await import("${ID}/${at}")).default`;
        return `[${JSON.stringify(name)}, { ...${JSON.stringify(about)}, json: ${json} }]`;
      });
      return `export default [${entries}];`;
    },
  };
}
