// Starts the page, and shows one view at a time.
import { startCalendarView } from "./calendar/calendar-view.js";
import { byId } from "./dom.js";
import { startFigures } from "./figures.js";
import { availableViews, startHeader } from "./header.js";
import { startInputView } from "./input/input-view.js";
import { startJob } from "./job.js";
import { startKeys } from "./keys.js";
import { startLineView } from "./line/line-view.js";
import { startMatrixView } from "./matrix-view.js";
import { startPrint } from "./print.js";
import { startRosterView } from "./roster/roster-view.js";
import { startRulesView } from "./rules-view.js";
import { load, pollIn } from "./server.js";
import { startSide } from "./side/side.js";
import { roster, store, update, watch, work } from "./store.js";
import { startVariantsView } from "./variants-view.js";
import { t } from "./words.js";

function showView() {
  if (!availableViews().includes(store.view)) {
    update({ view: work() ? "rules" : "input" });
    return;
  }
  for (const view of document.querySelectorAll("section.view")) {
    view.toggleAttribute("hidden", view.id !== `${store.view}-view`);
  }
  byId("side").hidden = !["roster", "matrix"].includes(store.view);
  history.replaceState(null, "", `#${store.view}`);
}

function showConnection() {
  document.documentElement.lang = t("en", "zh-CN");
  byId("offline").hidden = !store.offline;
  byId("offline").textContent = t(
    "The editor's server has stopped. Your edits are saved: start Jiaolu again to go on.",
    "编辑器服务已停止。所作修改均已保存，重新启动 Jiaolu 即可继续。",
  );
}

watch(["offline", "language"], showConnection);
await load();

watch(["view", "state"], showView);
startHeader();
startFigures();
startJob();
startInputView();
startRulesView();
startRosterView();
startMatrixView();
startVariantsView();
startCalendarView();
startLineView();
startSide();
startPrint();
startKeys();

const chosenLanguage = localStorage.getItem("language") ?? store.state?.language;
const lastView = location.hash.slice(1);
update({
  language: chosenLanguage === "zh" ? "zh" : "en",
  view: availableViews().includes(lastView) ? lastView : roster() ? "roster" : "input",
  state: store.state && { ...store.state },
});
showConnection();
pollIn(0);
