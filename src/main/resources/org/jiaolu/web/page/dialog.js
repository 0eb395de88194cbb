// Questions, and short notices that need no answer.
/** @import {Child} from "./dom.js" */
import { button, byId, fill, h, submitting } from "./dom.js";
import { t } from "./words.js";

const NOTICE_MILLISECONDS = 7000;
let noticeTimer = 0;

/** @type {(message: string) => void} */
export function notify(message) {
  fill(byId("notice"), h("span", {}, message));
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => fill(byId("notice")), NOTICE_MILLISECONDS);
}

/**
 * Shows a dialog, with Cancel and `consent` or else with Close alone.
 *
 * @type {(title: string, body: Child[], consent?: string) => Promise<boolean>}
 */
export function ask(title, body, consent) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
  const decline = consent ? t("Cancel", "取消") : t("Close", "关闭");
  fill(
    dialog,
    h("h2", { id: "dialog-title" }, title),
    h("div", { class: "body" }, body),
    h(
      "footer",
      {},
      button(decline, () => dialog.close(), { id: "decline", autofocus: true }),
      consent && button(consent, () => dialog.close("yes"), { id: "consent", class: "primary" }),
    ),
  );
  dialog.returnValue = "";
  if (!dialog.open) {
    dialog.showModal();
  }
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true }),
  );
}

/** @type {(title: string, body: Child[], consent: string) => Promise<FormData | null>} It takes only valid fields. */
export async function askForm(title, body, consent) {
  const form = h("form", { onsubmit: submitting(() => byId("consent").click()) }, body);
  const answer = ask(title, [form], consent);
  const guard = (/** @type {Event} */ event) => form.reportValidity() || event.stopImmediatePropagation();
  byId("consent").addEventListener("click", guard, { capture: true });
  return (await answer) ? new FormData(form) : null;
}

/**
 * Lets the planner pick one of several ways, each with what it means. Empty where none was picked.
 *
 * @type {(title: string, ways: {id: string, name: string, meaning: string}[]) => Promise<string>}
 */
export async function pick(title, ways) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("dialog"));
  const rows = ways.map(({ id, name, meaning }) =>
    button([h("strong", {}, name), h("p", { class: "quiet" }, meaning)], () => dialog.close(id), {
      id: `pick-${id}`,
      class: "row",
    }),
  );
  await ask(title, rows);
  return dialog.returnValue;
}

/** @type {(title: string, field: HTMLInputElement | HTMLTextAreaElement, consent: string, hint?: string) => Promise<string>} */
export async function askFor(title, field, consent, hint) {
  field.id = "answer";
  field.setAttribute("aria-label", title);
  if (field instanceof HTMLInputElement) {
    field.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) {
        event.preventDefault();
        byId("consent").click();
      }
    });
  }
  const answered = ask(title, [hint && h("p", { class: "quiet" }, hint), field], consent);
  field.focus();
  field.select();
  return (await answered) && field.value.trim() ? field.value : "";
}

/** @type {(left: number) => string} */
export const showMore = (left) => t(`Show more (${left} left)`, `显示更多（还有 ${left} 项）`);
