/** @import { Scene } from "../types.js" */

/** @typedef {"token" | "end" | "dead-end" | "level" | "shared"} Key */

/**
 * The signs in a scene that a legend must explain, beside the colors.
 * @param {Scene} scene
 * @param {boolean} hasTokens
 * @returns {[Key, string][]}
 */
export function keysOf({ figure, edgeColors, ends, marks }, hasTokens) {
  /** @type {[Key, string, unknown][]} */
  const keys = [
    ["token", "travellers", hasTokens],
    ["end", "where the word ends", ends.length],
    ["dead-end", "dead end", figure.deadEnds.length],
    ["shared", "several colors", edgeColors.some((colors) => colors.length > 1)],
    ["level", "level; red cycles are bold", marks?.levels],
  ];
  return keys.filter(([, , present]) => present).map(([key, meaning]) => [key, meaning]);
}
