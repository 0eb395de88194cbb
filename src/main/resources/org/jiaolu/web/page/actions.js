// What the planner can do to the plan, from whichever view or key.
/** @import {Edit} from "./types.js" */
import { ask, notify, pick } from "./dialog.js";
import { h } from "./dom.js";
import { Refusal, change, changing, explain } from "./server.js";
import { roster, store, work } from "./store.js";
import { say, t } from "./words.js";

function announceStep() {
  const current = work();
  if (current) {
    notify(say(current.steps[current.step].label));
  }
}

/** @type {(edit: Edit) => Promise<boolean>} */
export const apply = (edit) => applyWithConsent("edit", edit);

/** @type {(route: string, edit: object) => Promise<boolean>} An edit that breaks a rule needs the planner's consent. */
export async function applyWithConsent(route, edit) {
  if (changing()) {
    return false;
  }
  const revision = store.state?.revision;
  try {
    await change(route, edit);
    announceStep();
  } catch (error) {
    if (!(error instanceof Refusal && error.code === "breaks_rules")) {
      await explain(error);
      return false;
    }
    if (await consentsTo(error)) {
      await change(route, { ...edit, force: true }, false, revision).then(announceStep, explain);
    }
  }
  return store.state?.revision !== revision;
}

/** @type {(refusal: Refusal) => Promise<boolean>} */
function consentsTo(refusal) {
  const broken = refusal.breaks.map((violation) =>
    h("p", { class: "breach" }, h("strong", {}, `✕ ${say(violation.rule)}`), " ", say(violation.message)),
  );
  const outlook = t(
    "You may apply it and mend these with further edits. They stay listed until you do.",
    "可以先执行，再通过后续调整消除；消除之前，违规项会一直列出。",
  );
  return ask(refusal.message, [...broken, h("p", { class: "quiet" }, outlook)], t("Apply anyway", "仍然执行"));
}

/** @type {(train: string, next: string, kind: "required" | "forbidden" | "none") => Promise<void>} */
export const setLink = (train, next, kind) => change("link", { train, next, kind }).then(announceStep, explain);

export const canUndo = () => !store.status?.job && (work()?.step ?? 0) > 0;

export const canRedo = () => !store.status?.job && (work()?.step ?? 0) < (work()?.steps.length ?? 0) - 1;

function announceUndo() {
  const undone = work()?.steps[(work()?.step ?? 0) + 1];
  if (undone) {
    notify(t("Undone: ", "已撤销：") + say(undone.label));
  }
}

export const undo = () => change("undo", {}, true).then(announceUndo, explain);

export const redo = () => change("redo", {}, true).then(announceStep, explain);

/** @type {(step: number) => Promise<void>} */
export const goToStep = (step) => change("step", { step }).catch(explain);

/** @type {(order: {action: string, variant: number, name?: string}) => Promise<void>} */
export const changeVariants = (order) => change("variants", order).catch(explain);

export const repair = () => change("plan", { method: "repair" }).catch(explain);

export async function reoptimise() {
  const ways = [
    {
      id: "repair",
      name: t("Repair, with few changes", "修复违规，尽量少改"),
      meaning: t(
        "Mends the broken rules and leaves sound connections alone, unless changing more saves a unit or as much in empty km.",
        "只消除违规；除非多改能节省一组动车组或相当的回送公里，否则不动没有问题的接续。",
      ),
    },
    {
      id: "reoptimise",
      name: t("Lowest cost, with the fewest changes", "成本最低，改动最少"),
      meaning: t(
        "Changes a connection only to keep a rule or to save units or empty km. It may leave more inspections than are needed.",
        "只为消除违规、节省动车组或回送公里才改变接续；一级修次数可能仍多于所需。",
      ),
    },
    {
      id: "best",
      name: t("Find the best plan", "寻找最优方案"),
      meaning: t(
        "Changes any connection that is not pinned, also for fewer inspections and evener work.",
        "未锁定的接续都可改变，同时追求一级修更少、运用更均衡。",
      ),
    },
  ];
  const method = await pick(t("Reoptimise", "重新优化"), ways.slice(roster()?.violations.length ? 0 : 1));
  if (method) {
    await change("plan", { method }).catch(explain);
  }
}
