// The column beside the input: files to open or add, how they are read, and earlier work.
/** @import {Text} from "../types.js" */
import { showMore } from "../dialog.js";
import { button, h, pagedList } from "../dom.js";
import { optionName } from "../flags.js";
import { change, download, explain } from "../server.js";
import { roster, store, update, work } from "../store.js";
import { say, t } from "../words.js";
import { forgetFiles, openFiles, readAgain, replaceFiles, takeIn, upload } from "./upload.js";

/** @typedef {{id: string, name: string, saved: string, unreadable: Text | null}} Earlier */

/** @type {Map<string, HTMLInputElement>} Made once, so that a redraw does not lose a picker that is open. */
const pickers = new Map();

/** @type {(id: string, use: (files: File[]) => unknown) => HTMLInputElement} */
function picker(id, use) {
  const known = pickers.get(id);
  if (known) {
    return known;
  }
  const made = h("input", { id, type: "file", multiple: true, hidden: true });
  made.addEventListener("change", () => {
    use([...(made.files ?? [])]);
    made.value = "";
  });
  pickers.set(id, made);
  return made;
}

/** @type {(id: string, name: string, use: (files: File[]) => unknown, primary?: boolean) => HTMLElement[]} */
const fileButton = (id, name, use, primary) => [
  picker(id, use),
  button(name, () => picker(id, use).click(), { id: `${id}-button`, class: primary && "primary" }),
];

/** @type {(route: string, body?: object) => Promise<void>} */
async function openFromServer(route, body) {
  forgetFiles();
  await change(route, body).then(() => {
    if (roster()) {
      update({ view: "roster" });
    }
  }, explain);
}

const dropCard = () =>
  h(
    "div",
    { id: "drop", class: work() ? "card small" : "card" },
    h(
      "h2",
      {},
      work()
        ? t("Start new work", "开始新的工作")
        : t("Drop a timetable or a roster here", "将时刻表或交路工作簿拖到这里"),
    ),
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
      fileButton("files", t("Choose files…", "选择文件…"), openFiles, !work()),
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

const addCard = () =>
  h(
    "div",
    { class: "card" },
    h("h2", {}, t("A new timetable, or more tables", "新时刻表或补充资料")),
    h(
      "p",
      { class: "quiet" },
      t(
        "Each table in the files replaces the present one. The rest stays, and so do the plan and its pins.",
        "文件中的表替换现有的同名表；其余资料、方案和锁定的接续都保留。",
      ),
    ),
    h("div", { class: "buttons" }, fileButton("more-files", t("Add files…", "添加文件…"), takeIn)),
  );

/** @type {(key: keyof upload["options"], attributes: Record<string, unknown>) => HTMLElement} */
function optionField(key, attributes) {
  const input = h("input", { id: `option-${key}`, value: upload.options[key], ...attributes });
  input.addEventListener("input", () => (upload.options[key] = input.value));
  return h("label", { class: "field" }, optionName(key, store.language), input);
}

function optionsCard() {
  const checked = upload.options.skipBadRows === "true";
  const skip = h("input", { id: "option-skipBadRows", type: "checkbox", checked });
  skip.addEventListener("change", () => (upload.options.skipBadRows = String(skip.checked)));
  const again = picker("changed-files", replaceFiles);
  return h(
    "div",
    { class: "card" },
    h("h2", {}, t("How to read them", "读取选项")),
    h("p", { class: "quiet" }, upload.files.map(({ name }) => name).join(", ")),
    optionField("date", { type: "date" }),
    optionField("week", { type: "date" }),
    optionField("columns", { placeholder: t("train=A,from=B,to=C", "车次=A,始发站=B,终到站=C") }),
    optionField("readAs", { placeholder: t("times=minutes", "时刻=分钟") }),
    optionField("lineEnds", { placeholder: t("two stations", "两个车站") }),
    optionField("routes", { placeholder: t("GTFS: all rail routes", "GTFS：全部轨道线路") }),
    h("label", { class: "choice" }, skip, optionName("skipBadRows", store.language)),
    h(
      "div",
      { class: "buttons" },
      again,
      button(t("Read again", "重新读取"), () => readAgain(() => again.click()), { id: "read-again" }),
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

/** @type {(earlier: Earlier[]) => (HTMLElement | false)[]} */
export function openerCards(earlier) {
  const options = upload.files.length > 0 && optionsCard();
  const cards = upload.faults.length > 0 ? [options, addCard()] : [Boolean(work()) && addCard(), options];
  return [...cards, dropCard(), earlierCard(earlier)];
}
