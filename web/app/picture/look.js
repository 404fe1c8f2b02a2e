/** @import { Palette, Theme } from "../palette.js" */
/** @import { Scene } from "../types.js" */

import { themeOf } from "../palette.js";
import { state } from "../state.js";

/** @typedef {{ theme: Theme, palette: Palette, letters: boolean, dashes: boolean, phases: boolean }} Look */

const LETTERED_EDGES = 40;

/**
 * How the user wants a scene drawn.
 * @param {Scene} scene
 * @param {Palette} palette
 * @returns {Look}
 */
export function lookOf(scene, palette) {
  const isSmall = scene.edgeColors.length <= LETTERED_EDGES;
  const letters = state.letters ?? (isSmall && palette.names.every((name) => name.length <= 3));
  return {
    theme: themeOf(state.dark),
    palette,
    letters,
    dashes: state.dashes,
    phases: state.phases,
  };
}
