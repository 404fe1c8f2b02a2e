// The "View" menu: the layout, and what is drawn beside the colors.

import { byId } from "../dom.js";
import { lookOf } from "../picture/look.js";
import { currentScene } from "../play/show.js";
import { state, update, watch } from "../state.js";

export function connectViewOptions() {
  const form = byId("view", HTMLFormElement);
  form.onchange = (event) => {
    const { name, type, value, checked } = /** @type {HTMLInputElement} */ (event.target);
    update({ [name]: type === "radio" ? value : checked });
  };
  // A newcomer sees the merge diagram only once something moves.
  watch(["time"], () => {
    if (state.merges === null && state.time > 0 && state.show?.timeline) update({ merges: true });
  });
  watch(["show", "layout", "letters", "dashes", "phases", "merges"], () => {
    const scene = currentScene();
    const { show, dashes, phases, merges } = state;
    const letters = scene && show && lookOf(scene, show.palette).letters;
    for (const [name, on] of Object.entries({ letters, dashes, phases, merges })) {
      form[name].checked = Boolean(on);
    }
    form.layout.value = state.layout;
  });
}
