// Makes a grid's active cell a text field, with the keys of a spreadsheet. One real field lies over that cell all the
// time, since an input method for Chinese needs its field before the first key.
/** @import {Grid} from "../grid.js" */
import { h } from "../dom.js";

/**
 * @typedef {object} Editing
 * @property {() => {value: string, label: string, choices: string[], write: (value: string) => void} | null} active
 * @property {(block: string[][]) => void} paste at the active cell
 */

export class CellField {
  /** @type {ReturnType<Editing["active"]>} The cell that the field was filled from. */
  cell = null;
  field = h("input", { id: "cell", autocomplete: "off", list: "cell-choices" });
  choices = h("datalist", { id: "cell-choices" });

  /**
   * @param {Grid} grid
   * @param {Editing} editing
   */
  constructor(grid, editing) {
    this.grid = grid;
    this.editing = editing;
    this.element = h("div", { class: "editable" }, grid.element, this.field, this.choices);
    this.field.addEventListener("keydown", (event) => this.press(event));
    this.field.addEventListener("paste", (event) => this.paste(event));
    this.field.addEventListener("blur", () => document.hasFocus() && this.commit());
    this.field.addEventListener("wheel", ({ deltaX, deltaY }) => grid.element.scrollBy(deltaX, deltaY));
    // The field keeps the focus, so that the cell under the pointer is not redrawn between press and click.
    grid.element.addEventListener("mousedown", (event) => event.target !== grid.element && event.preventDefault());
    grid.element.addEventListener("click", () => this.commit(), { capture: true });
  }

  typing = () => this.cell !== null && this.field.value !== this.cell.value;

  commit() {
    const { cell } = this;
    if (cell && this.typing()) {
      this.cell = null;
      cell.write(this.field.value.trim());
    }
  }

  /** Takes the value of the active cell, and the focus. */
  enter() {
    this.commit();
    this.follow();
    this.field.focus({ preventScroll: true });
    this.field.select();
  }

  /** Lies over the active cell again, and keeps what is being typed. */
  follow() {
    const { field } = this;
    const cell = this.editing.active();
    if (this.cell && this.typing()) {
      this.cell = cell && { ...cell, value: this.cell.value };
    } else {
      this.cell = cell;
      if (field.value !== (cell?.value ?? "")) {
        field.value = cell?.value ?? "";
        field.setSelectionRange(0, field.value.length);
      }
    }
    field.setAttribute("aria-label", cell?.label ?? "");
    this.choices.replaceChildren(...(cell?.choices ?? []).map((value) => h("option", { value })));
    const box = this.grid.element.querySelector(".active")?.getBoundingClientRect();
    const frame = this.element.getBoundingClientRect();
    field.style.translate = box ? `${box.left - frame.left}px ${box.top - frame.top}px` : "0 -100px";
    field.style.width = `${box?.width ?? 0}px`;
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { field, grid } = this;
    const whole = !this.typing() && field.selectionStart === 0 && field.selectionEnd === field.value.length;
    const back = event.shiftKey ? -1 : 1;
    const [row, column] = grid.active;
    const leaves = column + back < 0 || column + back >= (grid.cells?.columns ?? 0);
    const step = {
      Enter: [back, 0],
      Tab: leaves ? null : [0, back],
      ArrowUp: [-1, 0],
      ArrowDown: [1, 0],
      ArrowLeft: whole ? [0, -1] : null,
      ArrowRight: whole ? [0, 1] : null,
    }[event.key];
    field.toggleAttribute("data-resting", !this.typing());
    if (event.isComposing) {
      return;
    }
    if (step) {
      event.preventDefault();
      this.commit();
      grid.moveTo(row + step[0], column + step[1]);
      this.enter();
    } else if (event.key === "Escape") {
      this.cell = null;
      this.enter();
    } else if (event.key === "F2") {
      field.setSelectionRange(field.value.length, field.value.length);
    }
  }

  /** @param {ClipboardEvent} event */
  paste(event) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (/[\t\n]/.test(text)) {
      event.preventDefault();
      this.cell = null;
      this.editing.paste(d3.tsvParseRows(text));
    }
  }
}
