// Printing. A roster goes on paper as the print packs that the server makes. A table is laid out for A4 here.
import { calendarOnPaper } from "./calendar/calendar-view.js";
import { askForm } from "./dialog.js";
import { button, byId, dropdown, field, fill, h } from "./dom.js";
import { verdict } from "./figures.js";
import { matrixGrid, matrixNote, matrixTitle } from "./matrix-view.js";
import { download, explain } from "./server.js";
import { roster, store, work } from "./store.js";
import { t } from "./words.js";

const PAPER_WIDTH = 1040;

/** @type {Record<string, () => (HTMLElement | false)[]>} By view. */
const TABLES = {
  matrix: () => [
    h("h2", {}, matrixTitle()),
    h("p", {}, verdict()),
    h("p", {}, matrixNote()),
    ...matrixGrid.onPaper(PAPER_WIDTH),
  ],
  calendar: () => calendarOnPaper(PAPER_WIDTH),
};

/** The fields of a pack's heading, by the names that the route gives them. What was last typed for this work stays. */
function headingFields() {
  const key = `pack ${work()?.id}`;
  const typed = new URLSearchParams(localStorage.getItem(key) ?? "");
  const fields = [
    ["title", t("Title", "标题"), "text"],
    ["from", t("In force from", "执行起始日期"), "date"],
    ["to", t("In force until", "执行截止日期"), "date"],
    ["preparedBy", t("Prepared by", "编制"), "text"],
    ["checkedBy", t("Checked by", "审核"), "text"],
    ["approvedBy", t("Approved by", "批准"), "text"],
  ];
  return fields.map(([name, label, type]) => {
    const input = h("input", { id: `pack-${name}`, type, maxlength: 100, value: typed.get(name) });
    input.addEventListener("input", () => {
      typed.set(name, input.value);
      localStorage.setItem(key, String(typed));
    });
    return { name, input, row: field(label, input) };
  });
}

async function printPacks() {
  const packs = roster()?.packs ?? [];
  const fields = headingFields();
  const [kind, all] = work()?.maintenance
    ? [t("Depot", "动车所"), t("Every depot, each with its own pack", "全部动车所，每所一册")]
    : [t("Type", "车型"), t("Every type, each with its own pack", "全部车型，每型一册")];
  let depot = [store.filter.depot, store.filter.type].find((name) => packs.includes(name)) ?? "";
  const options = [["", all], ...packs.filter(Boolean).map((name) => [name, name])];
  const query = () => ({
    ...Object.fromEntries(fields.map(({ name, input }) => [name, input.value])),
    ...(depot && { depot }),
  });
  const [from, to] = [fields[1].input, fields[2].input];
  const checkDates = () => (to.min = from.value);
  from.addEventListener("input", checkDates);
  checkDates();
  const save = () => to.reportValidity() && download("print", query()).catch(explain);
  const hint = t(
    "A pack has the diagrams and every departure and arrival time, on A4 landscape. A field left empty is printed as a line to fill in.",
    "打印册含交路图及各车次的到发时刻，A4 横向。未填写的日期和签名将印成横线，供手工填写。",
  );
  const body = [
    h("p", { class: "quiet" }, hint),
    Boolean(roster()?.violations.length) &&
      h(
        "p",
        { class: "breach" },
        t("This plan breaks rules, and every page will say so.", "此方案存在违规，每页都会注明。"),
      ),
    packs.length > 1 &&
      field(
        kind,
        dropdown({ id: "pack-depot" }, options, depot, (name) => (depot = name)),
      ),
    ...fields.map(({ row }) => row),
    h(
      "p",
      { class: "buttons" },
      button(t("Download it as a file", "下载为文件"), save, { id: "save-pack", class: "link" }),
    ),
  ];
  if (await askForm(t("Print the roster", "打印交路"), body, t("Print…", "打印…"))) {
    const address = new URLSearchParams({ ...query(), lang: store.language, revision: store.state?.revision ?? "" });
    const tab = window.open(`api/print?${address}`);
    tab?.addEventListener("load", () => tab.print());
  }
}

export const printView = () => (store.view in TABLES ? window.print() : printPacks());

export function startPrint() {
  window.addEventListener("beforeprint", () => {
    if (store.view in TABLES) {
      fill(byId("paper"), h("h1", {}, work()?.name), TABLES[store.view]());
    }
  });
  window.addEventListener("afterprint", () => fill(byId("paper")));
  document.addEventListener("keydown", (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "p" && store.view === "roster") {
      event.preventDefault();
      printPacks();
    }
  });
}
