// Opens files, the example or earlier work, and shows how the input was read.
/** @import {Fault, Text} from "./types.js" */
import { notify, showMore } from "./dialog.js";
import { button, byId, fill, h, pagedList } from "./dom.js";
import { faultList } from "./faults.js";
import { acceptDrops, copies } from "./files.js";
import { Grid } from "./grid.js";
import { Refusal, change, download, explain, get } from "./server.js";
import { roster, update, watchView, work } from "./store.js";
import { clock, number, say, t } from "./words.js";

/**
 * @typedef {object} Reading
 * @property {Text[]} notes
 * @property {Fault[]} warnings
 * @property {{name: Text, count: number}[]} counts
 * @property {{train: string, from: string, to: string, departure: number, arrival: number, km: number | null,
 *   types: string[], units: number}[]} trains
 */

/** @typedef {{id: string, name: string, saved: string, unreadable: Text | null}} Earlier */

/** @type {File[]} The files last chosen, which are read again with other options or with more files. */
let files = [];
/** @type {Fault[]} Why they could not be read. */
let faults = [];
let busy = false;
const NO_OPTIONS = { date: "", week: "", columns: "", readAs: "", lineEnds: "", routes: "", skipBadRows: "" };
/** They hold for these files, also once they are mended, and for no others. */
const options = { ...NO_OPTIONS };
const trainGrid = new Grid("trains");
const opener = h("div", { class: "column narrow" });
const report = h("div", { class: "column spring" });

async function read() {
  const form = new FormData();
  files.forEach((file) => form.append("files", file));
  Object.entries(options).forEach(([name, value]) => form.append(name, value));
  busy = true;
  faults = [];
  update({ view: "input" });
  draw();
  try {
    await change("open", form);
  } catch (error) {
    if (error instanceof Refusal && error.code === "bad_input") {
      faults = error.faults;
    } else {
      await explain(error);
    }
  }
  busy = false;
  await draw();
}

/** @type {(chosen: File[], adding?: boolean) => Promise<void>} */
async function open(chosen, adding = false) {
  const copied = await copies(chosen);
  if (copied.length > 0) {
    if (!adding && !copied.some((file) => files.some(({ name }) => name === file.name))) {
      Object.assign(options, NO_OPTIONS);
    }
    const kept = adding ? files.filter(({ name }) => !copied.some((file) => file.name === name)) : [];
    files = [...kept, ...copied];
    await read();
  }
}

/** @type {(route: string, body?: object) => Promise<void>} */
async function openFromServer(route, body) {
  files = [];
  faults = [];
  await change(route, body).then(() => {
    if (roster()) {
      update({ view: "roster" });
    }
  }, explain);
}

/** @type {(id: string, name: string, adding: boolean) => HTMLElement[]} */
function fileButton(id, name, adding) {
  const picker = h("input", { id, type: "file", multiple: true, hidden: true });
  picker.addEventListener("change", () => open([...(picker.files ?? [])], adding));
  return [picker, button(name, () => picker.click(), { id: `${id}-button`, class: !adding && "primary" })];
}

const dropCard = () =>
  h(
    "div",
    { id: "drop", class: "card" },
    h("h2", {}, t("Drop a timetable or a roster here", "将时刻表或交路工作簿拖到这里")),
    h(
      "p",
      { class: "quiet" },
      t(
        "Excel, CSV, a GTFS zip or a qETRC file. Several files add up.",
        "支持 Excel、CSV、GTFS 压缩包和 qETRC 文件，可同时打开多个。",
      ),
    ),
    h(
      "div",
      { class: "buttons" },
      fileButton("files", t("Choose files…", "选择文件…"), false),
      button(t("Open the example", "打开示例"), () => openFromServer("example"), { id: "example" }),
    ),
    h(
      "div",
      { class: "buttons" },
      button(t("Download a blank template", "下载输入模板"), () => download("template").catch(explain), {
        id: "template",
        class: "link",
      }),
    ),
  );

/** @type {(key: keyof options, name: string, attributes: Record<string, unknown>) => HTMLElement} */
function optionField(key, name, attributes) {
  const input = h("input", { id: `option-${key}`, value: options[key], ...attributes });
  input.addEventListener("input", () => (options[key] = input.value));
  return h("label", { class: "field" }, name, input);
}

function optionsCard() {
  const skip = h("input", { id: "option-skipBadRows", type: "checkbox", checked: options.skipBadRows === "true" });
  skip.addEventListener("change", () => (options.skipBadRows = String(skip.checked)));
  return h(
    "div",
    { class: "card" },
    h("h2", {}, t("How to read them", "读取选项")),
    h("p", { class: "quiet" }, files.map(({ name }) => name).join(", ")),
    optionField("date", t("Date (--date)", "开行日期（--date）"), { type: "date" }),
    optionField("week", t("Week of (--week)", "所在周（--week）"), { type: "date" }),
    optionField("columns", t("Columns (--columns)", "列名（--columns）"), {
      placeholder: t("train=A,from=B,to=C", "车次=A,始发站=B,终到站=C"),
    }),
    optionField("readAs", t("Answers (--read-as)", "写法（--read-as）"), {
      placeholder: t("times=minutes", "时刻=分钟"),
    }),
    optionField("lineEnds", t("Line ends (line_ends)", "线路两端（line_ends）"), { placeholder: "上海|南京" }),
    optionField("routes", t("Routes (--routes)", "线路（--routes）"), {
      placeholder: t("GTFS: all rail routes", "GTFS：全部轨道线路"),
    }),
    h(
      "label",
      { class: "choice" },
      skip,
      t("Leave out rows that cannot be read (--skip-bad-rows)", "跳过无法读取的行（--skip-bad-rows）"),
    ),
    h(
      "div",
      { class: "buttons" },
      button(t("Read again", "重新读取"), read, { id: "read-again" }),
      fileButton("more-files", t("Add files…", "添加文件…"), true),
    ),
  );
}

/** @type {(work: Earlier) => HTMLElement} */
const earlierRow = ({ id, name, saved, unreadable }) =>
  button(
    [
      h("strong", {}, name),
      h("span", { class: "quiet" }, d3.timeFormat("%Y-%m-%d %H:%M")(new Date(saved))),
      unreadable !== null && h("span", { class: "unreadable" }, t("Cannot be read. ", "无法读取。") + say(unreadable)),
    ],
    () => openFromServer("resume", { id }),
    { class: "row recent" },
  );

/** @type {(earlier: Earlier[]) => HTMLElement | false} */
const earlierCard = (earlier) =>
  earlier.length > 0 &&
  h(
    "div",
    { class: "card" },
    h("h2", {}, t("Earlier work", "以前的工作")),
    pagedList(earlier, earlierRow, showMore, 5),
  );

const welcomeCard = () =>
  h(
    "div",
    { class: "card" },
    h("h2", {}, t("From a timetable to a roster", "从时刻表到交路")),
    h(
      "ol",
      {},
      h(
        "li",
        {},
        t("Open a timetable as you keep it, and see that it was read rightly.", "打开现有的时刻表，核对读取结果。"),
      ),
      h("li", {}, t("Set the turnaround and the maintenance limits, and plan.", "设定接续时间和检修限值，开始编制。")),
      h(
        "li",
        {},
        t(
          "Swap trains by hand, pin what must stay, and reoptimise the rest.",
          "手工交换车次，锁定必须保留的接续，再优化其余部分。",
        ),
      ),
      h("li", {}, t("Print the roster, or download it as a workbook.", "打印交路，或下载为工作簿。")),
    ),
    h(
      "p",
      { class: "quiet" },
      t(
        "Nothing leaves this computer, and your own files are never changed.",
        "所有数据只留在本机，原文件不会被改动。",
      ),
    ),
  );

const faultsCard = () =>
  h(
    "div",
    { id: "faults", class: "card", role: "alert" },
    h("h2", {}, t(`The input cannot be used. Faults: ${faults.length}`, `输入无法使用，共 ${faults.length} 处问题`)),
    h(
      "p",
      { class: "quiet" },
      t(
        "Mend these cells and drop the file again, or change how it is read.",
        "请修改这些单元格后重新拖入，或调整读取选项。",
      ),
    ),
    faultList(faults),
  );

/** @type {(reading: Reading) => HTMLElement} */
function readingCard({ notes, warnings, counts }) {
  const next = roster() ? "roster" : "rules";
  return h(
    "div",
    { id: "reading", class: "card" },
    h(
      "div",
      { class: "title" },
      h("h2", {}, t(`How ${work()?.name} was read`, `${work()?.name} 的读取结果`)),
      button(
        roster() ? t("Go to the roster →", "查看交路 →") : t("Set the rules and plan →", "设定规则并编制 →"),
        () => update({ view: next }),
        { id: "onward", class: "primary" },
      ),
    ),
    h(
      "p",
      { class: "counts" },
      counts.map(({ name, count }) => h("span", {}, `${say(name)} `, h("strong", {}, number(count)))),
    ),
    h(
      "ul",
      {},
      notes.map((note) => h("li", {}, say(note))),
    ),
    faultList(warnings, "warning"),
    trainGrid.element,
  );
}

/** @type {(reading: Reading) => void} */
function showTrains({ trains }) {
  /** @type {[string, (train: Reading["trains"][0]) => string][]} */
  const columns = [
    [t("From", "始发站"), ({ from }) => from],
    [t("To", "终到站"), ({ to }) => to],
    [t("Departure", "发车时刻"), ({ departure }) => clock(departure)],
    [t("Arrival", "到达时刻"), ({ arrival }) => clock(arrival)],
    [t("Km", "里程"), ({ km }) => (km === null ? "" : number(km))],
    [t("Type", "车型"), ({ types }) => types.join(" | ")],
    [t("Units", "组数"), ({ units }) => String(units)],
  ];
  const text = (/** @type {string} */ content) => ({ content, title: content });
  const cells = {
    rows: trains.length,
    columns: columns.length,
    headingWidth: 120,
    columnWidth: 108,
    corner: t("Train", "车次"),
    rowHeading: (/** @type {number} */ row) => text(trains[row].train),
    columnHeading: (/** @type {number} */ column) => text(columns[column][0]),
    cell: (/** @type {number} */ row, /** @type {number} */ column) => text(columns[column][1](trains[row])),
  };
  trainGrid.show(cells, t("Trains", "车次"));
}

let draws = 0;

async function draw() {
  const turn = ++draws;
  const readable = work() && !busy && faults.length === 0;
  try {
    /** @type {[Earlier[], Reading | null]} */
    const [earlier, reading] = await Promise.all([get("earlier"), readable ? get("reading") : null]);
    if (turn !== draws) {
      return;
    }
    fill(opener, dropCard(), files.length > 0 && optionsCard(), earlierCard(earlier));
    const waiting = busy && h("p", { class: "card" }, t("Reading…", "正在读取…"));
    fill(report, waiting || (faults.length > 0 ? faultsCard() : reading ? readingCard(reading) : welcomeCard()));
    if (reading) {
      showTrains(reading);
    }
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }
    notify(error.message);
  }
}

export function startInputView() {
  byId("input-view").append(opener, report);
  watchView("input", ["state"], draw);
  acceptDrops(open);
}
