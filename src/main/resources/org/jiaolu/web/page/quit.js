// Stops the editor, which may have been started with no terminal to stop it in.
import { ask } from "./dialog.js";
import { button, h } from "./dom.js";
import { explain, stopServer } from "./server.js";
import { t } from "./words.js";

async function quit() {
  const saved = t(
    "Your work is saved, and opens again when you next start Jiaolu.",
    "所作修改均已保存，下次启动 Jiaolu 时即可继续。",
  );
  if (await ask(t("Quit Jiaolu?", "退出 Jiaolu？"), [h("p", {}, saved)], t("Quit", "退出"))) {
    await stopServer().catch(explain);
  }
}

export const quitButton = () => button(t("Quit", "退出"), quit, { id: "quit" });
