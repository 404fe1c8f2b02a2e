// The text box, with line numbers and the faulty line marked. Of a large text it holds a preview.

import { byId } from "../dom.js";
import { state, watch } from "../state.js";
import { grouped } from "../wording.js";
import { editText, replaceWork } from "../work/keeper.js";

/** A browser takes seconds to lay out more characters. */
const LARGE = 300_000;
const PREVIEW_LINES = 200;
const PREVIEW_CHARACTERS = 20_000;

const box = byId("graph", HTMLTextAreaElement);
/**
 * The text that the box holds, or previews.
 * @type {string | null}
 */
let shown = null;
let firstLine = 1;
let lineCount = 1;

export function connectEditor() {
  let whole = false;
  box.addEventListener("beforeinput", () => {
    whole = isAllSelected();
  });
  box.addEventListener("input", () => {
    shown = box.value;
    lineCount = countLines(shown);
    editText(shown, whole);
    decorate();
  });
  box.addEventListener("paste", paste);
  box.addEventListener("scroll", decorate);
  new ResizeObserver(decorate).observe(box);
  byId("edit-all").onclick = () => hold(state.work.text, 1, false);
  byId("clear").onclick = () => {
    replaceWork({ text: "", options: {} }, false);
    box.focus();
  };

  watch(["work"], () => {
    if (state.work.text === shown) return;
    shown = state.work.text;
    if (shown.length > LARGE) preview(1);
    else hold(shown, 1, false);
  });
  watch(["fault"], () => {
    const line = state.fault?.line;
    box.ariaInvalid = String(Boolean(state.fault));
    if (line && box.readOnly) preview(Math.max(1, line - 5));
    // While someone types, the view stays with the caret.
    const pasted = whole || document.activeElement !== box;
    if (line && pasted) box.scrollTop = (line - firstLine - 3) * lineHeight();
    decorate();
  });
}

/** @param {ClipboardEvent} event */
function paste(event) {
  const pasted = event.clipboardData?.getData("text/plain") ?? "";
  if (!pasted || (pasted.length <= LARGE && !box.readOnly)) return;
  event.preventDefault();
  const text = pasted.replace(/\r\n?/g, "\n");
  if (box.readOnly) return replaceWork({ text, options: {} }, true);
  const { value, selectionStart, selectionEnd } = box;
  editText(value.slice(0, selectionStart) + text + value.slice(selectionEnd), isAllSelected());
}

function isAllSelected() {
  return box.selectionStart === 0 && box.selectionEnd === box.value.length;
}

/** @param {number} from line */
function preview(from) {
  const { text } = state.work;
  let start = 0;
  for (let line = 1; line < from; line++) start = text.indexOf("\n", start) + 1 || text.length;
  const lines = text.slice(start, start + PREVIEW_CHARACTERS).split("\n", PREVIEW_LINES);
  hold(lines.join("\n"), from, true);
  const range = `lines ${grouped(from)} to ${grouped(from + lines.length - 1)}`;
  const size = `${(text.length / 1e6).toFixed(1)} MB`;
  byId("preview-note").textContent = `A large text (${size}): all is read, ${range} are shown.`;
}

/**
 * @param {string} text
 * @param {number} from line
 * @param {boolean} isPreview
 */
function hold(text, from, isPreview) {
  box.value = text;
  box.readOnly = isPreview;
  box.scrollTo(0, 0);
  byId("preview").hidden = !isPreview;
  firstLine = from;
  lineCount = countLines(text);
  decorate();
}

/** Only the numbers in view are written. */
function decorate() {
  const height = lineHeight();
  const skipped = Math.floor(box.scrollTop / height);
  const visible = Math.min(lineCount - skipped, Math.ceil(box.clientHeight / height) + 1);
  const gutter = byId("gutter");
  gutter.textContent = Array.from({ length: visible }, (_, i) => firstLine + skipped + i).join(
    "\n",
  );
  gutter.style.translate = `0 ${skipped * height - box.scrollTop}px`;
  gutter.style.minWidth = `${Math.max(2, String(firstLine + lineCount).length)}ch`;

  const line = state.fault?.line;
  const mark = byId("fault-line");
  mark.hidden = !line;
  if (line) mark.style.translate = `0 ${(line - firstLine) * height - box.scrollTop}px`;
}

function lineHeight() {
  return Number.parseFloat(getComputedStyle(box).lineHeight);
}

/** @param {string} text */
function countLines(text) {
  let count = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
