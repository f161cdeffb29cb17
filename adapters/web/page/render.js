// Turns a reply into elements. Every string goes in as text, never as HTML.

/** @typedef {{kind: string, text?: string, items?: string[], header?: string[], rows?: string[][]}} Block */
/** @typedef {{label: string, say: string}} Choice */
/** @typedef {{name: string, media_type: string, alt?: string, data: string}} Attachment */
/** @typedef {{lang?: string, body?: Block[], choices?: Choice[], attachments?: Attachment[], revision?: number}} Reply */

/** The page's own words, in its language. */
export const words = /** @type {Record<string, string>} */ (document.body.dataset);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node|string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {() => void} onclick
 * @returns {HTMLButtonElement}
 */
export function button(label, onclick) {
  return element("button", { type: "button", onclick }, label);
}

/**
 * @param {Reply} reply
 * @param {(choice: Choice) => void} pick
 * @returns {HTMLElement}
 */
export function renderReply(reply, pick) {
  const choices = (reply.choices ?? []).map((choice) => button(choice.label, () => pick(choice)));
  return element("article", { className: "bot", lang: reply.lang ?? "" },
    ...(reply.body ?? []).map(renderBlock),
    ...(reply.attachments ?? []).map(renderAttachment),
    element("div", { className: "choices" }, ...choices));
}

/**
 * @param {Block} block
 * @returns {HTMLElement}
 */
function renderBlock({ kind, text = "", items = [], header = [], rows = [] }) {
  switch (kind) {
    case "heading":
      return element("h2", {}, text);
    case "list":
      return element("ul", {}, ...items.map((item) => element("li", {}, item)));
    case "facts":
      return element("dl", {}, ...rows.flatMap(([label, ...value]) => [element("dt", {}, label), element("dd", {}, value.join(" "))]));
    case "table":
      return renderTable(header, rows);
    case "verbatim":
      return renderCopyable(text);
    default:
      return element("p", { className: kind }, text);
  }
}

/**
 * @param {string[]} header
 * @param {string[][]} rows
 * @returns {HTMLElement}
 */
function renderTable(header, rows) {
  const longestUnbroken = 16; // a part number or a figure stays on one line
  const head = element("thead", {}, element("tr", {}, ...header.map((cell) => element("th", { scope: "col" }, cell))));
  const body = rows.map((row) =>
    element("tr", {}, ...row.map((cell) => element("td", { className: cell.length <= longestUnbroken ? "short" : "" }, cell))));
  return element("div", { className: "scroll" }, element("table", { className: header.length ? "" : "headless" }, ...(header.length ? [head] : []), element("tbody", {}, ...body)));
}

/**
 * @param {string} text
 * @returns {HTMLElement}
 */
function renderCopyable(text) {
  const shown = element("pre", {}, text);
  const copy = button(words.copy, async () => {
    try {
      await navigator.clipboard.writeText(text);
      copy.textContent = words.copied;
    } catch {
      getSelection()?.selectAllChildren(shown); // plain HTTP has no clipboard
    }
  });
  return element("div", {}, shown, copy);
}

/**
 * @param {Attachment} attachment
 * @returns {HTMLElement}
 */
function renderAttachment({ name, media_type: type, alt = "", data }) {
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type }));
  const content = type === "image/png" ? element("img", { src: href, alt }) : name;
  return element("p", {}, element("a", { href, download: name }, content));
}
