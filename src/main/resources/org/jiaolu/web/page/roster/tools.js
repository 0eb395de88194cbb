// Search, filters and zoom above the charts, and the legend below them.
/** @import {LegRef} from "../types.js" */
/** @import {Sign} from "./marks.js" */
import { notify } from "../dialog.js";
import { button, byId, choices, dropdown, fill, h } from "../dom.js";
import { Refusal, get } from "../server.js";
import { roster, store, update, work } from "../store.js";
import { t } from "../words.js";
import { chartKind } from "./bar-chart.js";
import { zoomOnSelection } from "./chart-keys.js";
import { NO_FILTER, passes, shownRotations } from "./filter.js";
import { showUsualHours } from "./hours.js";
import { mark } from "./marks.js";
import { index, sameLeg } from "./plan-index.js";
import { goTo, unitsOfTrain } from "./selection.js";
import { WEEK_DAYS, isWeek, weekdayName } from "./week.js";

const search = h("input", { id: "search", type: "search", autocomplete: "off", spellcheck: "false" });

export function forgetSearch() {
  search.value = "";
}

/** Goes to the next train or rotation of the name typed. The server knows every spelling of a train's number. */
async function find() {
  const name = search.value.trim();
  const named = [...index().rotations.values()].filter(({ id, pattern }) =>
    [id, pattern].some((each) => each.toLowerCase() === name.toLowerCase()),
  );
  const rotation = (named.find((each) => passes(each)) ?? named[0])?.id;
  /** @type {string[]} */
  const trains = await get("trains", { name });
  /** @type {LegRef[]} */
  const found = trains.flatMap(unitsOfTrain);
  if (rotation) {
    found.unshift({ rotation, leg: 0 });
  }
  if (found.length === 0) {
    notify(t(`No train or rotation is named ${name}.`, `未找到车次或交路 ${name}。`));
    return;
  }
  const place = (found.findIndex((ref) => sameLeg(ref, store.selected)) + 1) % found.length;
  update({ side: "train" });
  goTo(found[place]);
  if (found.length === 1) {
    byId("bars").focus();
  } else {
    notify(
      t(
        `${place + 1} of ${found.length}; Enter goes to the next.`,
        `第 ${place + 1} 个，共 ${found.length} 个；按 Enter 查看下一个。`,
      ),
    );
  }
}

search.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.isComposing && search.value.trim()) {
    find().catch((error) => error instanceof Refusal && notify(error.message));
  } else if (event.key === "Escape") {
    byId("bars").focus();
  }
});
search.addEventListener("focus", () => search.select());

/** @type {(names: (string | null)[]) => string[]} Distinct names, Chinese ones in pinyin order. */
export const sortedNames = (names) =>
  [...new Set(names)].filter((name) => name !== null).sort(new Intl.Collator("zh", { numeric: true }).compare);

/** @type {(field: keyof typeof store.filter, all: string, options: string[][]) => HTMLElement | false} */
const filterBy = (field, all, options) =>
  (options.length > 1 || store.filter[field] !== "") &&
  dropdown(
    { id: `filter-${field}`, "aria-label": all, class: store.filter[field] && "active" },
    [["", all], ...options],
    store.filter[field],
    (value) => update({ filter: { ...store.filter, [field]: value } }),
  );

function weekdayChoice() {
  /** @type {[string, string][]} */
  const days = d3.range(WEEK_DAYS).map((day) => [String(day), weekdayName(day)]);
  const choose = (/** @type {string} */ weekday) => update({ filter: { ...store.filter, weekday }, selected: null });
  const hint = store.filter.weekday
    ? t("The rotations at work on this day; their other days are faint.", "当天上线的交路；其余各天以浅色显示。")
    : t("Work that repeats stands once, with its weekdays.", "各天相同的交路只列一次，并注明星期。");
  return h(
    "div",
    { id: "weekdays" },
    h(
      "div",
      { class: "joined" },
      choices("weekday", [["", t("Whole week", "全周")], ...days], store.filter.weekday, choose),
    ),
    h("span", { class: "quiet" }, hint),
  );
}

export function drawTools() {
  const rotations = roster()?.rotations ?? [];
  const named = (/** @type {(string | null)[]} */ names) => sortedNames(names).map((name) => [name, name]);
  search.placeholder = t("Find a train  /", "查找车次  /");
  search.setAttribute("aria-label", t("Find a train or a rotation", "查找车次或交路"));
  /** @type {[typeof store.charts, string][]} */
  const charts = [
    ["bars", t("Bars", "横道图")],
    ["both", t("Both", "并列")],
    ["diagram", t("Diagram", "交路图")],
  ];
  if (isWeek()) {
    charts.push(["units", t("Units' weeks", "各车组一周")]);
  }
  const all = shownRotations({ ...NO_FILTER, weekday: store.filter.weekday }).length;
  const drawn = chartKind() !== "units";
  fill(
    byId("roster-tools"),
    search,
    filterBy("depot", t("All depots", "全部动车所"), named(rotations.map((each) => each.homeDepot))),
    filterBy("type", t("All types", "全部车型"), named(rotations.map((each) => each.type))),
    filterBy(
      "station",
      t("All stations", "全部车站"),
      named(rotations.flatMap(({ legs }) => legs.map((leg) => leg.to))),
    ),
    filterBy("only", t("All rotations", "全部交路"), [
      ["broken", t("Breaking rules", "有违规的")],
      ["changed", t("Changed", "有变动的")],
      ["empty", t("With empty runs", "有回送的")],
    ]),
    h("span", { id: "shown", class: "quiet spring" }, drawn && `${shownRotations().length} / ${all}`),
    h(
      "div",
      { class: "joined" },
      choices("charts", charts, chartKind(), (value) => update({ charts: value })),
    ),
    isWeek() && drawn && weekdayChoice(),
    drawn &&
      h(
        "div",
        { class: "joined" },
        button("−", () => zoomOnSelection(1 / 1.5), { id: "zoom-out", "aria-label": t("Zoom out", "缩小") }),
        button(t("Day", "全天"), showUsualHours, { id: "zoom-day" }),
        button("+", () => zoomOnSelection(1.5), { id: "zoom-in", "aria-label": t("Zoom in", "放大") }),
      ),
  );
}

/** @type {(draw: (svg: import("./marks.js").Pen) => void, meaning: string) => HTMLElement} */
function legendEntry(draw, meaning) {
  const svg = d3.create("svg").attr("viewBox", "-11 -8 22 16").attr("width", 22).attr("height", 16);
  draw(svg);
  return h("span", {}, svg.node(), meaning);
}

export function legend() {
  const sign = (/** @type {Sign} */ name, /** @type {string} */ meaning) =>
    legendEntry((svg) => mark(svg, name, 0, 0), meaning);
  const bar = (/** @type {string} */ className, /** @type {string} */ meaning) =>
    legendEntry((svg) => {
      const sample = svg.append("g").attr("class", `sample ${className}`);
      sample.append("rect").attr("x", -9).attr("y", -5).attr("width", 18).attr("height", 10).attr("rx", 2);
      sample
        .append("path")
        .attr("class", "coupled")
        .attr("d", className === "pair" ? "M-9-4H9M-9 4H9" : "");
    }, meaning);
  return [
    h("span", {}, h("b", {}, "15 "), t("Turnaround, min", "接续分钟")),
    bar("empty", t("Empty run", "回送")),
    bar("pair", t("Coupled", "重联")),
    sign("night", t("Overnight", "过夜")),
    sign("inspection", t("Level-1 inspection", "一级修")),
    sign("pin", t("Pinned", "已锁定")),
    Boolean(work()?.links.some(({ through }) => through)) && sign("through", t("Through", "贯通")),
    sign("changed", t("Changed", "有变动")),
    sign("breach", t("Broken rule", "违规")),
  ];
}
