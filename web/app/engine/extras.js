// Requests that follow an answer: the algorithm's steps, and a huge graph's neighborhoods.

import { state, update, watch } from "../state.js";
import { notify } from "../views/notices.js";
import { sentence } from "../wording.js";
import { ask, Dropped, InputError } from "./client.js";

let current = new AbortController();
let recording = false;

export function followAnswer() {
  watch(["work"], () => {
    current.abort();
    current = new AbortController();
    recording = false;
  });
  watch(["answer", "mode"], recordProof);
  watch(["answer"], () => {
    if (state.answer && !state.answer.scene) lookAround(null).catch(explain);
  });
}

/**
 * Ask about the work that the current answer belongs to.
 * @param {string} operation
 * @param {Record<string, unknown>} [details]
 * @param {AbortSignal} [signal]
 */
export function askAboutAnswer(operation, details = {}, signal = undefined) {
  const { text, options } = state.solved ?? state.work;
  return ask({ operation, options, ...details }, text, signal);
}

/** @param {string | null} vertex */
export async function lookAround(vertex) {
  update({ neighborhood: await askAboutAnswer("neighborhood", { vertex }, current.signal) });
}

/**
 * The end of a request whose result was not needed to go on.
 * @param {unknown} error
 */
export function explain(error) {
  if (error instanceof InputError) notify("request", sentence(error.message), { trouble: true });
  else if (!(error instanceof Dropped)) throw error;
}

async function recordProof() {
  const { answer } = state;
  if (state.mode !== "proof" || state.proof || !answer || recording) return;
  recording = true;
  try {
    const proof = await askAboutAnswer("proof", {}, current.signal);
    recording = false;
    if (state.answer === answer) update({ proof });
    else recordProof();
  } catch (error) {
    explain(error);
    if (error instanceof Dropped && error.how === "aborted") return;
    recording = false;
    if (state.mode === "proof") update({ mode: "watch" });
  }
}
