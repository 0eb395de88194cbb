// Writes the roster or its tables for another tool.
/** @import {Text} from "./types.js" */
import { ask, askForm, notify, pick } from "./dialog.js";
import { field, h } from "./dom.js";
import { isWeek } from "./roster/week.js";
import { explain, post, save } from "./server.js";
import { roster } from "./store.js";
import { say, t } from "./words.js";

const formats = () => [
  {
    id: "chains",
    name: t("Chains (.txt)", "交路文本（.txt）"),
    meaning: t("The trains of each closed chain, a line each.", "每条闭合交路的车次，一行一条。"),
  },
  {
    id: "gtfs",
    name: t("GTFS feed with blocks (.zip)", "含车底交路的 GTFS 数据（.zip）"),
    meaning: t("A copy of your feed, with each unit's day as a block.", "原 GTFS 数据的副本，写入每组车每天的交路。"),
  },
  {
    id: "qetrc",
    name: t("qETRC train graph with circuits (.pyetgr)", "含交路的 qETRC 运行图（.pyetgr）"),
    meaning: t("A copy of your train graph, with these circuits.", "原运行图文件的副本，写入现在的交路。"),
  },
  {
    id: "timetable",
    name: t("Timetable (.csv)", "时刻表（.csv）"),
    meaning: t("The trains as they now are, a row each.", "现在的全部车次，一行一个。"),
  },
  {
    id: "input",
    name: t("All input tables (.xlsx)", "全部输入表（.xlsx）"),
    meaning: t("The timetable, rules and other tables, without the roster.", "时刻表、规则和其他各表，不含交路。"),
  },
  {
    id: "units",
    name: t("Units at the end of the calendar (.csv)", "运用计划期末的动车组状态（.csv）"),
    meaning: t(
      "Where each unit is and what it has run, to start the next period from.",
      "各组车的位置和走行里程，用于编制下一期。",
    ),
  },
];

/** @type {(format: string, title: string) => Promise<FormData | null>} The file that the roster is written into. */
function askForSource(format, title) {
  const input = (/** @type {string} */ label, /** @type {string} */ name, /** @type {string} */ type) =>
    field(label, h("input", { id: `export-${name}`, name, type, required: type === "file" }));
  const hint = t(
    "Choose the file that this roster was planned from. It is not changed. Any other field may stay empty, unless you want other dates or planned only some routes.",
    "请选择编制此交路时所用的文件，原文件不会被改动。除非要写入其他日期，或只编制了部分线路，其余各项可留空。",
  );
  const feed = format === "gtfs";
  const body = [
    h("p", { class: "quiet" }, hint),
    input(t("File", "文件"), "files", "file"),
    (feed || isWeek()) && input(t("Date", "开行日期"), "date", "date"),
    feed && input(t("Week of", "所在周"), "week", "date"),
    feed && input(t("Routes", "线路"), "routes", "text"),
  ];
  return askForm(title, body, t("Export", "导出"));
}

export async function exportWork() {
  const offered = formats().filter(({ id }) => roster() || ["timetable", "input"].includes(id));
  const picked = await pick(t("Export", "导出"), offered);
  const format = offered.find(({ id }) => id === picked);
  const order =
    format && (["gtfs", "qetrc"].includes(picked) ? await askForSource(picked, format.name) : new FormData());
  if (!order) {
    return;
  }
  order.set("format", picked);
  notify(t("Writing the file…", "正在生成文件…"));
  /** @type {{name: string, notes: Text[], content: string} | void} */
  const exported = await post("export", order).catch(explain);
  if (exported) {
    save(new File([Uint8Array.from(atob(exported.content), (byte) => byte.charCodeAt(0))], exported.name));
    if (exported.notes.length > 0) {
      await ask(
        exported.name,
        exported.notes.map((note) => h("p", {}, say(note))),
      );
    }
  }
}
