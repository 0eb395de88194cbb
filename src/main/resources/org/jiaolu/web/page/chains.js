// Takes in the chains that the railway runs today, as a variant of their own.
import { askFor } from "./dialog.js";
import { button, h } from "./dom.js";
import { change, explain } from "./server.js";
import { roster, update } from "./store.js";
import { t } from "./words.js";

/** Typed chains that were refused are offered again. */
let typed = "";

/** @type {(file: File | undefined, ready: () => Promise<boolean>) => Promise<void>} */
async function send(file, ready) {
  if (file && (await ready())) {
    const form = new FormData();
    form.append("files", file);
    const view = roster() ? "variants" : "roster";
    await change("present", form).then(() => update({ view }), explain);
  }
}

/** @type {(id: string, ready?: () => Promise<boolean>) => HTMLElement[]} */
export function presentChainsButtons(id, ready = async () => true) {
  const picker = h("input", { id: `${id}-file`, type: "file", hidden: true });
  picker.addEventListener("change", async () => {
    await send(picker.files?.[0], ready);
    picker.value = "";
  });
  const paste = async () => {
    const name = t("Present chains", "现行交路");
    const hint = t("One closed chain a line, such as ", "每行一个闭合交路，如 ") + "D5452-D5451-D5402-D5401";
    const text = await askFor(name, h("textarea", { rows: 12, wrap: "off" }, typed), t("OK", "确定"), hint);
    typed = text || typed;
    await send(text ? new File([text], `${name}.txt`) : undefined, ready);
  };
  return [
    picker,
    button(t("Choose a file…", "选择文件…"), () => picker.click()),
    button(t("Type or paste…", "输入或粘贴…"), paste, { id: `${id}-paste` }),
  ];
}
