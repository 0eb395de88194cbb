// A station's connection matrix: arrivals down, departures across. A click on a cell makes that connection.
/** @import {Cell} from "./grid.js" */
/** @import {LegRef, Turn} from "./types.js" */
import { apply } from "./actions.js";
import { button, byId, dropdown, fill, h } from "./dom.js";
import { Grid } from "./grid.js";
import { describeTurn, legName } from "./roster/marks.js";
import { index, sameLeg } from "./roster/plan-index.js";
import { goTo, select } from "./roster/selection.js";
import { sortedNames } from "./roster/tools.js";
import { WEEK_DAYS, isWeek, shownWeekday, weekdayName, weekdayOfLeg } from "./roster/week.js";
import { get } from "./server.js";
import { reachChoice } from "./side/train.js";
import { roster, store, watch, watchView } from "./store.js";
import { DAY, clock, number, t } from "./words.js";

/**
 * @typedef {object} Matrix
 * @property {string} station
 * @property {number} turnaroundSeconds
 * @property {number} shift
 * @property {LegRef[]} departures
 * @property {{at: LegRef, made: number, diagonal: number, seconds: number[], tooShort: number[], turns: number[]}[]} arrivals
 * @property {Turn[]} turns
 */

export const matrixGrid = new Grid("matrix");
const tools = h("div", { class: "tools" });
const note = h("p", { class: "note" });
let station = "";
let type = "";
/** Of a week, the day whose arrivals are shown. */
let weekday = 0;
/** Whether the view or the station was just chosen, so that the table is not where the planner scrolled it. */
let justOpened = true;

export function matrixTitle() {
  const subject = [station, type, isWeek() && weekdayName(weekday)].filter(Boolean).join(" ");
  return t(`Connection matrix of ${subject}`, `${subject} 接续矩阵`);
}

export const matrixNote = () =>
  isWeek()
    ? t(
        "Minutes from arrival to departure. [Bracketed]: the plan's connections. ✕: too short. Italic: a later day. Empty: already gone. Click a cell to connect its trains.",
        "数字为到达至出发的分钟数。[方括号]：现方案的接续；✕：时间不足；斜体：次日或更晚出发；空白：已经开出。点击单元格即可使两车接续。",
      )
    : t(
        "Minutes from arrival to departure. [Bracketed]: the plan's connections. Underlined: first in, first out. ✕: too short. Italic: next day. Click a cell to connect its trains.",
        "数字为到达至出发的分钟数。[方括号]：现方案的接续；下划线：先到先发（紧凑接续）；✕：时间不足；斜体：次日出发。点击单元格即可使两车接续。",
      );

/** @type {(ref: LegRef, time: "arrival" | "departure") => Cell} */
function heading(ref, time) {
  const leg = index().leg(ref);
  if (!leg) {
    return { content: "" };
  }
  const title = `${legName(leg)} · ${leg.from} → ${leg.to} · ${index().rotation(ref)?.pattern} ${index().rotation(ref)?.type ?? ""}`;
  const day = ((weekdayOfLeg(ref) ?? 0) + Math.floor(leg[time] / DAY)) % WEEK_DAYS;
  const dayName = isWeek() && day !== weekday && `${weekdayName(day)} `;
  return { content: [legName(leg), h("small", {}, dayName, clock(leg[time] % DAY))], title };
}

/** @type {(arrival: Matrix["arrivals"][0], column: number) => boolean} In a week, it leaves earlier that day. */
const gone = ({ made, seconds }, column) => made !== column && isWeek() && seconds[column] > (WEEK_DAYS - 1) * DAY;

/** @type {(matrix: Matrix, row: number, column: number) => Cell} */
function cell({ arrivals, departures, turns }, row, column) {
  if (gone(arrivals[row], column)) {
    return { content: "", className: "spare" };
  }
  const turn = turns[arrivals[row].turns[column]];
  const { at, made, diagonal, seconds, tooShort } = arrivals[row];
  const [arrival, departure] = [index().leg(at), index().leg(departures[column])];
  const short = tooShort.includes(column);
  const minutes = `${short ? "✕ " : ""}${number(seconds[column] / 60)}`;
  const classes = [
    made === column ? "made" : "choosable",
    short && "short",
    diagonal === column && "diagonal",
    arrival && (arrival.arrival % DAY) + seconds[column] >= DAY && "tomorrow",
  ];
  return {
    content: made === column ? `[${minutes}]` : minutes,
    className: classes.filter(Boolean).join(" "),
    title:
      arrival && departure && `${legName(arrival)} → ${legName(departure)}${turn ? `\n${describeTurn(turn)}` : ""}`,
  };
}

/** @type {(arrival: Matrix["arrivals"][0], departures: LegRef[], column: number) => void} */
function connect(arrival, departures, column) {
  const { at, made } = arrival;
  select(at);
  if (made !== column && !gone(arrival, column)) {
    apply({ kind: "connect", at, other: departures[column], everyDay: isWeek() && store.everyDay });
  }
}

/** @type {(matrix: Matrix, types: string[], activeArrival: () => LegRef | undefined) => void} */
function drawTools(matrix, types, activeArrival) {
  const { arrivals, departures } = matrix;
  const chooseType = (/** @type {string} */ name) => {
    type = name;
    justOpened = true;
    show(matrix);
  };
  const stations = sortedNames(roster()?.rotations.flatMap(({ legs }) => legs.map((leg) => leg.to)) ?? []);
  const chooseStation = (/** @type {string} */ name) => {
    station = name;
    justOpened = true;
    refresh();
  };
  const [least, shift] = [number(matrix.turnaroundSeconds / 60), matrix.shift];
  fill(
    tools,
    h("label", { for: "matrix-station" }, t("Station", "车站")),
    dropdown(
      { id: "matrix-station" },
      stations.map((name) => [name, name]),
      station,
      chooseStation,
    ),
    types.length > 1 &&
      dropdown(
        { id: "matrix-type", "aria-label": t("Type", "车型") },
        [["", t("All types", "全部车型")], ...types.map((name) => [name, name])],
        type,
        chooseType,
      ),
    isWeek() &&
      dropdown(
        { id: "matrix-weekday", "aria-label": t("Weekday", "星期") },
        d3.range(WEEK_DAYS).map((day) => [String(day), weekdayName(day)]),
        String(weekday),
        (day) => {
          weekday = Number(day);
          chooseStation(station);
        },
      ),
    isWeek() && reachChoice(weekday, "matrix-reach"),
    h(
      "span",
      { class: "quiet spring" },
      isWeek()
        ? ""
        : t(
            `${arrivals.length} arrive, ${departures.length} leave · turnaround ${least} min · shift ${shift}`,
            `到达 ${arrivals.length} 列，出发 ${departures.length} 列 · 最小接续 ${least} 分钟 · 位移 ${shift}`,
          ),
    ),
    button(t("Show in the chart", "在图中查看"), () => goTo(activeArrival())),
  );
}

/** @type {(matrix: Matrix) => void} */
function show(matrix) {
  const { arrivals, departures } = matrix;
  const { state } = store;
  const typeOf = (/** @type {LegRef} */ ref) => index().rotation(ref)?.type ?? null;
  const types = sortedNames(departures.map(typeOf));
  type = types.includes(type) ? type : "";
  const rows = d3.range(arrivals.length).filter((row) => !type || typeOf(arrivals[row].at) === type);
  const columns = d3.range(departures.length).filter((column) => !type || typeOf(departures[column]) === type);
  drawTools(matrix, types, () => arrivals[rows[matrixGrid.active[0]]]?.at);
  note.textContent = matrixNote();
  matrixGrid.show(
    {
      rows: rows.length,
      columns: columns.length,
      headingWidth: 130,
      columnWidth: isWeek() ? 68 : 56,
      corner: t("Arrives ↓  Leaves →", "到达 ↓  出发 →"),
      rowHeading: (row) => heading(arrivals[rows[row]].at, "arrival"),
      columnHeading: (column) => heading(departures[columns[column]], "departure"),
      cell: (row, column) => cell(matrix, rows[row], columns[column]),
      choose(row, column) {
        if (state === store.state) {
          connect(arrivals[rows[row]], departures, columns[column]);
        }
      },
    },
    matrixTitle(),
  );
  if (justOpened) {
    const selected = rows.findIndex((each) => sameLeg(arrivals[each].at, store.selected));
    const row = selected < 0 ? Math.floor(rows.length / 2) : selected;
    matrixGrid.centreOn(row, Math.max(columns.indexOf(arrivals[rows[row]]?.made), 0));
  }
  justOpened = false;
}

/** Where the planner is looking, or else where most units turn. */
function likelyStation() {
  const legs = roster()?.rotations.flatMap((rotation) => rotation.legs) ?? [];
  const arrivals = d3.rollup(
    legs,
    (group) => group.length,
    (leg) => leg.to,
  );
  return arrivals.has(station) ? station : (d3.greatest(arrivals, ([, count]) => count)?.[0] ?? "");
}

async function refresh() {
  const { state } = store;
  const day = weekday;
  station = likelyStation();

  /** @type {Matrix | null} */
  const matrix = await get("matrix", { station, day: String(day), revision: state?.revision ?? "" }).catch(() => null);
  if (matrix?.station === station && day === weekday && state === store.state) {
    show(matrix);
  }
}

export function startMatrixView() {
  byId("matrix-view").append(tools, matrixGrid.element, note);
  watch(["view"], () => {
    station = index().leg(store.selected)?.to ?? (store.filter.station || station);
    weekday = weekdayOfLeg(store.selected) ?? shownWeekday() ?? weekday;
    justOpened = true;
  });
  watchView("matrix", ["state", "everyDay"], refresh);
}
