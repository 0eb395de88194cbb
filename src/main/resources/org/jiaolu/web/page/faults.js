// Faults of the input, each with the cells around it.
/** @import {Excerpt, Fault} from "./types.js" */
import { showMore } from "./dialog.js";
import { h, pagedList } from "./dom.js";
import { say, t } from "./words.js";

/** @type {(faults: Fault[], severity?: "error" | "warning") => HTMLElement} */
export const faultList = (faults, severity = "error") =>
  pagedList(faults, (fault) => faultCard(fault, severity), showMore);

/** @type {(fault: Fault, severity: string) => HTMLElement} */
const faultCard = (fault, severity) =>
  h(
    "div",
    { class: `fault ${severity}` },
    h(
      "div",
      {},
      h("strong", {}, severity === "error" ? "✕ " : "⚠ ", say(fault.place)),
      fault.found && h("p", {}, t("Found: ", "内容为："), h("code", {}, fault.found)),
      h("p", {}, say(fault.problem)),
      h("p", { class: "quiet" }, say(fault.remedy)),
    ),
    fault.excerpt && cells(fault.excerpt),
  );

/** @type {(excerpt: Excerpt) => HTMLElement} */
function cells(excerpt) {
  const row = (/** @type {string[]} */ values, /** @type {number} */ index) => {
    const rowNumber = excerpt.firstRow + index;
    const faulty = (/** @type {number} */ column) =>
      rowNumber === excerpt.row && ["", excerpt.columns[column]].includes(excerpt.column);
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, String(rowNumber)),
      values.map((value, column) => h("td", { class: faulty(column) && "faulty" }, value)),
    );
  };
  const letters = ["", ...excerpt.columns].map((letter) => h("th", { scope: "col" }, letter));
  return h("table", { class: "excerpt" }, h("tr", {}, letters), excerpt.rows.map(row));
}
