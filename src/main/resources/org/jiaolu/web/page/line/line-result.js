// A line's service plan or timetable: what it comes to, its picture, and the way on from it.
/** @import {Fault, Text} from "../types.js" */
import { showMore } from "../dialog.js";
import { button, h, pagedList, table } from "../dom.js";
import { faultList } from "../faults.js";
import { download, explain } from "../server.js";
import { store } from "../store.js";
import { say, t } from "../words.js";

/**
 * @typedef {object} LineResult
 * @property {string} id
 * @property {string} source
 * @property {Text} title
 * @property {boolean} written whether there is a workbook and a diagram
 * @property {boolean} leadsOn whether its workbook can be the input of the next step
 * @property {Text[]} problems
 * @property {Text[]} notes
 * @property {Text[][]} figures
 * @property {Text[][][]} tables each under a row of headers
 * @property {Fault[]} warnings
 */

/** @type {(step: string, result: LineResult, onward: HTMLElement) => HTMLElement} */
export function resultCard(step, result, onward) {
  const { id, source, title, written, leadsOn, problems, notes, figures, tables, warnings } = result;
  const saver = (/** @type {string} */ kind, /** @type {string} */ label) =>
    written && button(label, () => download(`line/${kind}`, { step }).catch(explain), { id: `line-${step}-${kind}` });
  const picture = `api/line/diagram?${new URLSearchParams({ step, lang: store.language, id })}`;
  const figure = (/** @type {Text[]} */ [name, ...rest]) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, say(name)),
      rest.map((cell) => h("td", {}, say(cell))),
    );
  return h(
    "div",
    { id: `line-${step}`, class: "card" },
    h(
      "div",
      { class: "title" },
      h("h2", {}, say(title), h("small", { class: "quiet" }, ` ${source}`)),
      saver("diagram", t("Download the picture", "下载图片")),
      saver("workbook", t("Download workbook", "下载工作簿")),
      leadsOn && onward,
    ),
    pagedList(problems, (problem) => h("p", { class: "breach" }, `✕ ${say(problem)}`), showMore, 10),
    notes.map((note) => h("p", {}, say(note))),
    faultList(warnings, "warning"),
    h("table", { class: "list" }, figures.map(figure)),
    written && h("div", { class: "picture", tabindex: 0 }, h("img", { src: picture, alt: say(title) })),
    tables.map(([headers, ...rows]) =>
      table(
        headers.map(say),
        rows.map((row) => row.map(say)),
      ),
    ),
  );
}
