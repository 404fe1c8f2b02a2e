// The data that the page passes around. The core's display/ package writes the answers.

/**
 * Only options that differ from the default are present. Links and drafts store these names.
 * @typedef {object} Options
 * @property {string} [format]
 * @property {boolean} [header]
 * @property {number[]} [columns]
 * @property {boolean} [undirected]
 * @property {boolean} [largest_component]
 * @property {boolean} [keep]
 * @property {boolean} [exact]
 * @property {boolean} [share_colors]
 * @property {string} [method]
 * @property {string} [target]
 * @property {number[][]} [coloring] each edge's colors, after a change by hand
 */

/** @typedef {{ text: string, options: Options }} Work */
/** @typedef {{ cause: string, line: number | null }} Fault */

/**
 * @typedef {object} Figure
 * @property {string[]} names
 * @property {number[]} sources
 * @property {number[]} targets
 * @property {Group[]} groups from left to right
 * @property {number[] | null} phases the period class in a sink component, or -1
 * @property {number[]} deadEnds
 */

/**
 * @typedef {object} Group
 * @property {number[]} members
 * @property {number} period 0 unless it is a sink component
 * @property {[x: number, y: number, radius: number]} ring
 */

/**
 * What a step of the algorithm points at.
 * @typedef {object} Marks
 * @property {number[]} vertices
 * @property {number[]} edges
 * @property {number[] | null} levels
 * @property {number[] | null} classes -1 for a vertex that merges with no other
 */

/** @typedef {{ figure: Figure, edgeColors: number[][], ends: number[], marks?: Marks }} Scene */
/** @typedef {[base: number | Power[], exponent: number]} Power */
/** @typedef {{ steps: number[], counts: number[], exact: number }} Occupancy */

/**
 * @typedef {object} Answer
 * @property {{ summary: string, alternatives: { description: string, options: Options }[] }} reading
 * @property {number} vertices
 * @property {number} edges
 * @property {boolean} labelled every edge came with a label
 * @property {boolean} kept the colors are the user's
 * @property {number} k
 * @property {number} bound
 * @property {string} outcome
 * @property {string} reason
 * @property {string | null} shortfall
 * @property {string | null} targetError
 * @property {string} length
 * @property {string[]} notes
 * @property {string[]} colors
 * @property {number[] | null} word
 * @property {boolean} shortest
 * @property {{ terms: Power[], rest: number }} powers
 * @property {Scene | null} scene null if the graph is too large to draw
 * @property {Occupancy | null} occupancy only then
 */

/**
 * @typedef {object} Frame
 * @property {string} title
 * @property {string} sentence
 * @property {number} round 0 outside the rounds
 * @property {{ figure: number, edgeColors: number[][], marks: Marks } | null} picture
 */

/** @typedef {{ k: number | null, colors: string[], figures: Figure[], frames: Frame[] }} Proof */
/** @typedef {{ center: string, scene: Scene }} Neighborhood */
/** @typedef {{ phase: string, fraction: number | null }} Progress */

/**
 * @typedef {{ kind: "progress" } & Progress
 *   | { kind: "ready" }
 *   | { kind: "reply", json: string }
 *   | { kind: "interrupted" }
 *   | { kind: "failure", cause: string }} EngineMessage
 */

export {};
