// The progress of a running search, and how it ended.
import { ask, notify } from "./dialog.js";
import { button, byId, fill, h } from "./dom.js";
import { faultList } from "./faults.js";
import { change, explain } from "./server.js";
import { roster, store, update, watch } from "./store.js";
import { number, say, t } from "./words.js";

const bar = h("progress", { max: 1 });
const caption = h("span");

/** @type {(keep: boolean) => Promise<void>} */
const stop = (keep) => change("stop", { keep }, true).catch(explain);

/** The buttons are made once a search, so that a click is never lost to a redraw. */
function drawFrame() {
  const calendar = store.status?.job?.kind === "calendar";
  bar.setAttribute("aria-label", t("Progress", "进度"));
  fill(
    byId("job"),
    h("strong", {}, calendar ? t("Making the calendar", "正在编制运用计划") : t("Planning", "正在编制交路")),
    bar,
    caption,
    store.status?.job?.kind === "search" &&
      button(t("Stop and keep the best", "停止并采用当前最好方案"), () => stop(true), { id: "stop" }),
    button(t("Cancel", "取消"), () => stop(false), { id: "cancel" }),
  );
}

function drawProgress() {
  const job = store.status?.job;
  const strip = byId("job");
  if (job && strip.hidden) {
    drawFrame();
  }
  strip.hidden = !job;
  if (!job) {
    return;
  }
  if (job.fraction === null) {
    bar.removeAttribute("value");
  } else {
    bar.value = job.fraction;
  }
  const best =
    job.best &&
    t(
      `best so far: ${job.best.units} units, ${job.best.inspections} inspections, ${number(job.best.emptyKm)} empty km, ${job.best.violations} broken rules`,
      `当前最好方案：${job.best.units} 组动车组，一级修 ${job.best.inspections} 次，回送 ${number(job.best.emptyKm)} 公里，违规 ${job.best.violations} 项`,
    );
  const parts = [t(`${job.seconds} s`, `${job.seconds} 秒`), best, job.stopping && t("stopping…", "正在停止…")];
  caption.textContent = parts.filter(Boolean).join(" · ");
}

export function startJob() {
  let lastOutcome = store.status?.outcome?.id;
  watch(["language"], drawFrame);
  watch(["status"], () => {
    drawProgress();
    const outcome = store.status?.outcome;
    if (!outcome || outcome.id === lastOutcome) {
      return;
    }
    lastOutcome = outcome.id;
    if (outcome.failed) {
      ask(t("Nothing was changed", "未作任何更改"), [h("p", {}, say(outcome.message)), faultList(outcome.faults)]);
    } else {
      notify(say(outcome.message));
      if (store.view === "rules" && roster()) {
        update({ view: "roster" });
      }
    }
  });
  drawProgress();
}
