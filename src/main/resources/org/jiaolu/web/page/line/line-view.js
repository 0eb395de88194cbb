// Line planning: from passengers to a service plan, from that to a timetable, and on to a roster.
/** @import {Fault, Text} from "../types.js" */
/** @import {LineResult} from "./line-result.js" */
import { button, byId, field, fill, h } from "../dom.js";
import { faultList } from "../faults.js";
import { acceptDrops, copies } from "../files.js";
import { Refusal, change, explain, fetchFile, get, post } from "../server.js";
import { store, update, watchView } from "../store.js";
import { say, t } from "../words.js";
import { resultCard } from "./line-result.js";

const POLL_MILLISECONDS = 1000;

/**
 * @typedef {object} LineState
 * @property {boolean} running
 * @property {{key: string, label: Text, meaning: Text, defaultValue: string}[]} rules
 * @property {LineResult | null} demand
 * @property {LineResult | null} timetable
 */

/** @type {LineState} */
let line = { running: false, rules: [], demand: null, timetable: null };
/** @type {File[]} */
let files = [];
/** @type {Fault[]} */
let faults = [];
/** @type {Map<string, string>} The rules that override those of the files. */
const overrides = new Map();
let method = "integrated";
let rulesOpen = false;
let asking = false;

const timeLimit = h("input", { id: "line-time-limit", type: "number", min: 1 });
const picker = h("input", { id: "line-files", type: "file", multiple: true, class: "unseen", tabindex: -1 });
const forms = h("div", { class: "column narrow" });
const results = h("div", { class: "column spring" });

const busy = () => asking || line.running;

/** @type {(chosen: File[]) => Promise<void>} */
async function take(chosen) {
  files = await copies(chosen);
  picker.value = "";
  faults = [];
  draw();
}

/** @type {(step: string, inputs: () => Promise<File[]> | File[]) => Promise<void>} Without inputs, of the example. */
async function plan(step, inputs) {
  asking = true;
  faults = [];
  draw();
  try {
    const order = new FormData();
    (await inputs()).forEach((file) => order.append("files", file));
    const fields = { step, method, timeLimitSeconds: timeLimit.value, example: String(!order.has("files")) };
    Object.entries(fields).forEach(([name, value]) => order.set(name, value));
    overrides.forEach((value, key) => value && order.append("set", `${key}=${value}`));
    line = await post("line", order);
  } catch (error) {
    faults = error instanceof Refusal ? error.faults : [];
    if (faults.length === 0) {
      explain(error);
    }
  }
  asking = false;
  draw();
  byId("line-view").scrollTop = 0;
}

/** Opens the timetable as a new piece of work. The one that was open stays under Earlier work. */
async function goOnToRoster() {
  const order = new FormData();
  order.set("files", await fetchFile("line/workbook", { step: "timetable" }));
  await change("open", order);
  update({ view: "rules" });
}

const filesCard = () =>
  h(
    "div",
    { class: "card" },
    h("h2", {}, t("The line's tables", "线路各表")),
    h(
      "p",
      { class: "quiet" },
      t(
        "Drop in a workbook or CSV files with the sections, and either the passengers or the trains to run. The example's workbook can serve as a template.",
        "拖入工作簿或 CSV 文件，其中应有区间，以及客流或开行计划。示例的工作簿可用作模板。",
      ),
    ),
    picker,
    h(
      "div",
      { class: "buttons" },
      button(t("Choose files…", "选择文件…"), () => picker.click(), { disabled: busy() }),
      button(t("Try a made-up line", "试用虚构线路"), () => plan("demand", () => []), {
        id: "line-example",
        disabled: busy(),
      }),
    ),
    h(
      "ul",
      { id: "line-chosen" },
      files.map(({ name }) => h("li", {}, name)),
    ),
    h(
      "div",
      { class: "buttons" },
      [
        ["demand", t("From passengers: plan the service", "由客流编制开行计划")],
        ["timetable", t("From a service plan: make the timetable", "由开行计划编制运行图")],
      ].map(([step, label]) =>
        button(label, () => plan(step, () => files), {
          id: `line-plan-${step}`,
          class: "primary",
          disabled: busy() || files.length === 0,
        }),
      ),
    ),
  );

function methodCard() {
  const methods = [
    [
      "integrated",
      t("Integrated", "一体化"),
      t("Seeks even headways and few depot exits together.", "同时追求间隔均衡和出库次数最少。"),
    ],
    [
      "layered",
      t("Layered", "递阶法"),
      t("Quick: even layout, then connections, then conflicts.", "较快：均衡布点、紧凑接续、冲突疏解。"),
    ],
  ];
  timeLimit.placeholder = t("none", "不限");
  return h(
    "div",
    { class: "card" },
    h("h2", {}, t("How the timetable is made", "运行图的编制方法")),
    methods.map(([key, name, meaning]) =>
      h(
        "label",
        { class: "choice" },
        h("input", {
          id: `line-${key}`,
          type: "radio",
          name: "line-method",
          checked: key === method,
          onchange: () => (method = key),
        }),
        name,
        h("small", {}, meaning),
      ),
    ),
    field(t("Time limit, seconds", "时间上限（秒）"), timeLimit),
  );
}

function rulesCard() {
  const rows = line.rules.map(({ key, label, meaning }) => {
    const input = h("input", { id: `line-rule-${key}`, value: overrides.get(key) });
    input.addEventListener("input", () => overrides.set(key, input.value.trim()));
    return h("label", { class: "rule" }, h("span", {}, say(label), h("small", {}, say(meaning))), input);
  });
  const card = h(
    "details",
    { id: "line-rules", class: "card", open: rulesOpen },
    h("summary", {}, t("Rules", "规则")),
    h("p", { class: "quiet" }, t("A value given here overrides that of the files.", "此处填写的值优先于文件中的值。")),
    rows,
  );
  card.addEventListener("toggle", () => (rulesOpen = card.open));
  return card;
}

function draw() {
  const { demand, timetable } = line;
  const onward = (/** @type {string} */ id, /** @type {string} */ label, /** @type {() => unknown} */ action) =>
    button(label, action, { id, class: "primary", disabled: busy() });
  const servicePlan = async () => [await fetchFile("line/workbook", { step: "demand" })];
  const invitation = t(
    "For a metro or a frequent intercity line, Jiaolu makes the timetable itself. A result is kept until Jiaolu stops: download its workbook, or go on to a roster, which is saved.",
    "对地铁或高密度城际线路，Jiaolu 可直接编制运行图。结果只保留到 Jiaolu 退出：请下载工作簿，或继续编制交路（交路会自动保存）。",
  );
  fill(forms, filesCard(), methodCard(), rulesCard());
  fill(
    results,
    busy() &&
      h("p", { id: "line-running", class: "card", role: "status" }, h("progress"), t(" Planning…", " 正在编制…")),
    faults.length > 0 &&
      h(
        "div",
        { id: "line-faults", class: "card", role: "alert" },
        h("h2", {}, t("The input cannot be used", "输入无法使用")),
        faultList(faults),
      ),
    timetable &&
      resultCard(
        "timetable",
        timetable,
        onward("line-to-roster", t("Go on to a roster", "继续编制交路"), () => goOnToRoster().catch(explain)),
      ),
    demand &&
      resultCard(
        "demand",
        demand,
        onward("line-to-timetable", t("Make its timetable", "据此编制运行图"), () => plan("timetable", servicePlan)),
      ),
    h("p", { class: "quiet" }, invitation),
  );
}

/** Follows planning that began before this page was loaded, or in another tab. */
async function refresh() {
  const { running } = line;
  line = await get("line").catch(() => ({ ...line, running: false }));
  if (!running || !line.running) {
    draw();
  }
  if (line.running && !asking) {
    setTimeout(refresh, POLL_MILLISECONDS);
  }
}

export function startLineView() {
  byId("line-view").append(forms, results);
  picker.addEventListener("change", () => take([...(picker.files ?? [])]));
  acceptDrops((dropped) => store.view === "line" && take(dropped));
  watchView("line", [], () => {
    draw();
    refresh();
  });
}
