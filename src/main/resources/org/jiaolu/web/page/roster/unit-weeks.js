// A week's plan as a table: what each unit does from Monday to Sunday, under what each weekday comes to.
/** @import {Cell} from "../grid.js" */
/** @import {LegRef, Text} from "../types.js" */
import { byId, h } from "../dom.js";
import { Grid } from "../grid.js";
import { get } from "../server.js";
import { store, update, watchView } from "../store.js";
import { clock, number, say, t } from "../words.js";
import { passes } from "./filter.js";
import { legName } from "./marks.js";
import { index } from "./plan-index.js";
import { goTo } from "./selection.js";
import { WEEK_DAYS, isWeek, weekdayName } from "./week.js";

/** @typedef {{parts: {name: Text, at: LegRef}[], endsAt: string, inspectedAt: string[]}} UnitDay */
/** @typedef {{number: number, next: number, type: string | null, days: UnitDay[]}} UnitWeek */
/** @typedef {{units: UnitWeek[], figures: {label: Text, values: number[]}[]}} Week */

const HEADING_WIDTH = 150;
const LEAST_COLUMN_WIDTH = 110;

const grid = new Grid("unit-weeks");

/** @type {{state: unknown, week: Week} | null} */
let fetched = null;

export const showsUnitWeeks = () => isWeek() && store.charts === "units";

/** @type {(at: LegRef) => import("../types.js").Leg[]} */
const legsFrom = (at) => (index().rotation(at)?.legs ?? []).filter(({ day }) => day === index().leg(at)?.day);

/** @type {(day: UnitDay) => Cell} */
function dayCell({ parts, endsAt, inspectedAt }) {
  const legs = parts.flatMap(({ at }) => legsFrom(at));
  const inspection = inspectedAt.length > 0 && h("b", {}, t("L1", "一级修"));
  const inspected = inspectedAt.map((depot) => t(`Level-1 inspection at ${depot}`, `在${depot}进行一级修`));
  if (legs.length === 0) {
    const standing = t(`stands at ${endsAt}`, `在${endsAt}停留`);
    return { content: [standing, inspection], className: "spare", title: [standing, ...inspected].join("\n") };
  }
  const broken = parts.some(({ at }) => index().violationsOf.has(at.rotation));
  const [first, last] = [legs[0], legs[legs.length - 1]];
  return {
    content: [
      h("strong", {}, broken && "✕ ", parts.map(({ name }) => say(name)).join(" + ")),
      inspection,
      h("div", {}, `${clock(first.departure)} ${first.from}`),
      h("div", {}, `${clock(last.arrival)} ${last.to}`),
    ],
    className: `choosable ${broken ? "short" : inspection ? "level1" : ""}`,
    title: [
      ...legs.map((leg) => `${legName(leg)} ${leg.from} ${clock(leg.departure)} → ${leg.to} ${clock(leg.arrival)}`),
      ...inspected,
    ].join("\n"),
  };
}

/** @type {(week: Week, day: number) => Cell} */
const dayHeading = ({ figures }, day) => ({
  content: [
    h("strong", {}, weekdayName(day)),
    ...figures.map(({ values }) => h("small", {}, number(Math.round(values[day])))),
  ],
});

/** @type {(unit: UnitWeek) => Cell} */
const unitHeading = ({ number: own, next, type }) => ({
  content: [
    t(`Unit of row ${own}`, `第 ${own} 行车组`),
    h("div", { class: "quiet" }, type),
    h("div", { class: "quiet" }, t(`next week: row ${next}`, `下周转第 ${next} 行`)),
  ],
});

/** @type {(day: UnitDay, weekday: number) => void} */
function open({ parts }, weekday) {
  if (parts.length > 0) {
    update({ charts: "both", side: "train", filter: { ...store.filter, weekday: String(weekday) } });
    goTo(parts[0].at);
  }
}

function draw() {
  if (!fetched || fetched.state !== store.state || !showsUnitWeeks()) {
    return;
  }
  const { week } = fetched;
  const wanted = (/** @type {{at: LegRef}} */ { at }) => {
    const rotation = index().rotation(at);
    return rotation && passes(rotation, { ...store.filter, weekday: "" });
  };
  const filtered = Object.entries(store.filter).some(([field, value]) => value && field !== "weekday");
  const units = week.units.filter(({ days }) => !filtered || days.some(({ parts }) => parts.some(wanted)));
  grid.show(
    {
      rows: units.length,
      columns: WEEK_DAYS,
      rowHeight: 50,
      headingHeight: 22 + 13.5 * week.figures.length,
      headingWidth: HEADING_WIDTH,
      columnWidth: Math.max(Math.floor((grid.element.clientWidth - HEADING_WIDTH) / WEEK_DAYS), LEAST_COLUMN_WIDTH),
      corner: [
        h("strong", {}, t("Whole fleet", "全部车组")),
        ...week.figures.map(({ label }) => h("small", {}, say(label))),
      ],
      rowHeading: (row) => unitHeading(units[row]),
      columnHeading: (day) => dayHeading(week, day),
      cell: (row, day) => dayCell(units[row].days[day]),
      choose: (row, day) => open(units[row].days[day], day),
    },
    t("Each unit's week", "各车组的一周"),
  );
}

async function refresh() {
  const { state } = store;
  grid.element.hidden = !showsUnitWeeks();
  if (showsUnitWeeks() && fetched?.state !== state) {
    grid.show(null, "");
    const week = await get("week", { revision: state?.revision ?? "" }).catch(() => null);
    fetched = week && state === store.state ? { state, week } : fetched;
  }
  draw();
}

export function startUnitWeeks() {
  byId("charts").after(grid.element);
  watchView("roster", ["state", "filter", "charts"], refresh);
  new ResizeObserver(draw).observe(grid.element);
}
