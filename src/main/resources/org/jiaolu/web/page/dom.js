// Builds elements. A string is always added as text, never as markup.

/** @typedef {Node | string | null | undefined | false} Child */

/**
 * Attributes that are false or null are left out, and functions named `on…` become listeners.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} [attributes]
 * @param {...(Child | Child[])} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name.slice("on".length), /** @type {EventListener} */ (value));
    } else if (value !== false && value !== null && value !== undefined) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  element.append(...present(children));
  return element;
}

/** @type {(children: (Child | Child[])[]) => (Node | string)[]} */
const present = (children) => /** @type {(Node | string)[]} */ (children.flat().filter(Boolean));

/** @type {(id: string) => HTMLElement} */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) {
    throw new Error(`The page has no #${id}`);
  }
  return element;
}

/** @type {(parent: Element, ...children: (Child | Child[])[]) => void} Replaces children, and keeps the focus by id. */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement?.id : "";
  parent.replaceChildren(...present(children));
  if (focused) {
    document.getElementById(focused)?.focus({ preventScroll: true });
  }
}

/** @type {(label: Child | Child[], onclick: () => unknown, attributes?: Record<string, unknown>) => HTMLElement} */
export const button = (label, onclick, attributes = {}) =>
  h("button", { type: "button", onclick: () => onclick(), ...attributes }, label);

/**
 * Buttons of which one is pressed.
 *
 * @template {string} Value
 * @param {string} name
 * @param {[Value, string][]} options
 * @param {Value} chosen
 * @param {(value: Value) => void} choose
 */
export const choices = (name, options, chosen, choose) =>
  options.map(([value, label]) =>
    button(label, () => choose(value), { id: `${name}-${value}`, "aria-pressed": String(value === chosen) }),
  );

/**
 * @param {Record<string, unknown>} attributes
 * @param {string[][]} options each a value and its label
 * @param {string} chosen
 * @param {(value: string) => void} choose
 */
export function dropdown(attributes, options, chosen, choose) {
  const select = h(
    "select",
    attributes,
    options.map(([value, label]) => h("option", { value, selected: value === chosen }, label)),
  );
  select.addEventListener("change", () => choose(select.value));
  return select;
}

/** @type {(label: string, control: HTMLElement) => HTMLElement} A row of a form. */
export const field = (label, control) => h("label", { class: "field" }, label, control);

/** @type {(headings: string[], rows: Child[][], className?: string) => HTMLElement} */
export const table = (headings, rows, className = "") =>
  h(
    "table",
    { class: `list ${className}` },
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        headings.map((heading) => h("th", { scope: "col" }, heading)),
      ),
    ),
    h(
      "tbody",
      {},
      rows.map((cells) =>
        h(
          "tr",
          {},
          cells.map((cell) => h("td", {}, cell)),
        ),
      ),
    ),
  );

/** @type {(action: () => unknown) => (event: Event) => void} A form's `onsubmit`. */
export const submitting = (action) => (event) => {
  event.preventDefault();
  action();
};

/** @type {(draw: () => void) => () => void} Runs `draw` at most once a frame, however often it is asked for. */
export function oncePerFrame(draw) {
  let asked = false;
  return () => {
    if (!asked) {
      asked = true;
      requestAnimationFrame(() => {
        asked = false;
        draw();
      });
    }
  };
}

/**
 * A list that shows its first items, and more at the press of a button.
 *
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item, index: number) => HTMLElement} show
 * @param {(left: number) => string} moreLabel
 */
export function pagedList(items, show, moreLabel, pageSize = 50) {
  const list = h("ul", { class: "items" });
  const addPage = (/** @type {number} */ from) => {
    const until = from + pageSize;
    list.append(...items.slice(from, until).map((item, index) => h("li", {}, show(item, from + index))));
    if (until < items.length) {
      const more = h("li", { class: "more" });
      more.append(
        button(moreLabel(items.length - until), () => {
          more.remove();
          addPage(until);
        }),
      );
      list.append(more);
    }
  };
  addPage(0);
  return list;
}
