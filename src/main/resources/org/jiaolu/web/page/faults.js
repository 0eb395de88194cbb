// Faults of the input, each with the cells around it and, where that can be done, the means to mend it there.
/** @import {Excerpt, Fault, Place} from "./types.js" */
import { showMore } from "./dialog.js";
import { button, h, pagedList, submitting } from "./dom.js";
import { optionName, proposedOptions } from "./flags.js";
import { store } from "./store.js";
import { say, t } from "./words.js";

/**
 * @typedef {object} Mender
 * @property {(cells: {at: Place, value: string}[]) => unknown} write
 * @property {(option: string, value: string) => unknown} setOption
 * @property {string[]} options those that it can set
 * @property {(fault: Fault) => HTMLElement | string} place
 */

/** @type {(faults: Fault[], severity?: "error" | "warning", mender?: Mender) => HTMLElement} */
export const faultList = (faults, severity = "error", mender) =>
  pagedList(faults, (fault) => faultCard(fault, severity, mender), showMore);

/** @type {(faults: Fault[], mender: Mender) => HTMLElement | false} Takes the likeliest value of each. */
export function acceptAllButton(faults, mender) {
  const suggested = faults.flatMap(({ at, suggestions: [value] }) => (at && value ? [{ at, value }] : []));
  const label = t(`Accept all ${suggested.length} suggested values`, `采用全部 ${suggested.length} 个建议值`);
  return suggested.length > 1 && button(label, () => mender.write(suggested), { id: "accept-all", class: "primary" });
}

/** @type {(fault: Fault, severity: string, mender?: Mender) => HTMLElement} */
const faultCard = (fault, severity, mender) =>
  h(
    "div",
    { class: `fault ${severity}` },
    h(
      "div",
      {},
      (fault.place.en || severity !== "error") &&
        h("strong", {}, severity === "error" ? "✕ " : "⚠ ", mender?.place(fault) ?? say(fault.place)),
      fault.found && h("p", {}, t("Found: ", "内容为："), h("code", {}, fault.found)),
      h("p", {}, say(fault.problem)),
      h("p", { class: "quiet" }, say(fault.remedy)),
      mender && mending(fault, mender),
    ),
    fault.excerpt && cells(fault.excerpt),
  );

/** @type {(fault: Fault, mender: Mender) => HTMLElement} */
function mending(fault, mender) {
  const at = fault.at?.column ? fault.at : null;
  const write = (/** @type {string} */ value) => at && mender.write([{ at, value }]);
  const field = h("input", { value: fault.cell, "aria-label": t("New value of the cell", "单元格的新内容") });
  const options = proposedOptions(fault, store.language).filter(({ option }) => mender.options.includes(option));
  return h(
    "form",
    { class: "buttons mending", onsubmit: submitting(() => write(field.value)) },
    fault.suggestions.map((value) =>
      button(t(`Use ${value}`, `改为 ${value}`), () => write(value), { class: "suggestion" }),
    ),
    options.map(({ option, value }) =>
      button(
        optionName(option, store.language) + (option === "skipBadRows" ? "" : t(": ", "：") + value),
        () => mender.setOption(option, value),
        { class: "suggestion option" },
      ),
    ),
    at && field,
    at && h("button", {}, t("Change the cell", "修改单元格")),
  );
}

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
