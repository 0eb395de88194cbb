// The keys that work in every view, and the list of all keys.
import { canRedo, canUndo, redo, undo } from "./actions.js";
import { ask } from "./dialog.js";
import { h, table } from "./dom.js";
import { t } from "./words.js";

export function showKeys() {
  const keys = [
    ["/", t("Find a train or a rotation", "查找车次或交路")],
    ["← → ↑ ↓", t("Move among the trains of the chart, or the cells of a table", "在图中的车次或表格的单元格之间移动")],
    [
      "Enter",
      t(
        "Go to the selected train's swaps; apply the swap or cell in focus",
        "转到所选车次的交换方案；执行当前方案或单元格",
      ),
    ],
    ["Esc", t("Back to the chart; clear the selection", "返回图中；取消选择")],
    ["P", t("Pin or unpin the connection after the selected train", "锁定或解锁所选车次的后续接续")],
    ["N", t("Go to the next broken rule", "转到下一项违规")],
    ["+  −  0", t("Zoom in, zoom out, whole day (or Ctrl and the wheel)", "放大、缩小、全天（或 Ctrl 加滚轮）")],
    ["Shift+← →", t("Move along the hours (or drag the background)", "沿时间轴平移（或拖动背景）")],
    ["Ctrl+Z, Ctrl+Y", t("Undo, redo", "撤销、重做")],
    ["Ctrl+P", t("Print", "打印")],
  ];
  const rows = keys.map(([key, meaning]) => [h("kbd", {}, key), meaning]);
  ask(t("Keys", "快捷键"), [table([t("Key", "按键"), t("What it does", "作用")], rows)]);
}

/** @type {(event: KeyboardEvent) => boolean} Whether a key belongs to a field or a dialog, and so is no shortcut. */
export const isTyping = (event) =>
  event.target instanceof Element && event.target.closest("input, select, textarea, dialog") !== null;

export function startKeys() {
  document.addEventListener("keydown", (event) => {
    const resting = event.target instanceof Element && event.target.matches("[data-resting]");
    if (isTyping(event) && !(resting && (event.ctrlKey || event.metaKey))) {
      return;
    }
    const key = event.key.toLowerCase();
    if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y")) {
      event.preventDefault();
      const forward = key === "y" || event.shiftKey;
      if (forward ? canRedo() : canUndo()) {
        (forward ? redo : undo)();
      }
    } else if (key === "?") {
      showKeys();
    }
  });
}
