// Stopwatches inside the page. This runs before the page's own scripts.

const now = () => performance.now();
const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
const heard = {};

async function until(isSo) {
  while (!isSo()) await new Promise((done) => setTimeout(done, 2));
  return now();
}

window.Worker = class extends Worker {
  constructor(...given) {
    super(...given);
    this.addEventListener("message", ({ data }) => {
      heard[data.kind] = now();
    });
  }
};

const drawn = until(() => document.querySelector("[data-edge]"));

window.probes = {
  bare: (code) =>
    new Promise((resolve, reject) => {
      const worker = new Worker("bare/worker.js", { type: "module" });
      worker.onmessage = ({ data }) => (data.error ? reject(data.error) : resolve(data.value));
      worker.postMessage({ code });
    }),

  async start() {
    await until(() => heard.ready);
    return { picture: await drawn, engine: heard.ready };
  },

  /** From an edit to the frame after its answer. */
  async edit([text, summary]) {
    const box = document.getElementById("graph");
    const start = now();
    box.select();
    const edit = { inputType: "insertText", data: text, cancelable: true };
    if (box.dispatchEvent(new InputEvent("beforeinput", edit))) {
      box.value = text;
      box.dispatchEvent(new InputEvent("input"));
    }
    await until(() => document.getElementById("reading").textContent.includes(summary));
    await nextFrame();
    return now() - start;
  },

  /** From the click until Python has stopped. */
  async cancel() {
    const start = now();
    document.getElementById("cancel").click();
    await until(() => heard.interrupted > start);
    return heard.interrupted - start;
  },

  /** The gaps between frames during a turn of the wheel, and until all is painted again. */
  async zoom() {
    const picture = document.getElementById("picture");
    const { x, y, width } = picture.getBoundingClientRect();
    const wheel = { clientX: x + width / 2, clientY: y + 9, bubbles: true, cancelable: true };
    const isPainting = () => document.querySelector("[data-painting]");
    await until(() => !isPainting());
    const gaps = [];
    for (let frame = 0; frame < 90 || isPainting(); frame++) {
      const deltaY = frame < 40 ? -50 : 50;
      if (frame < 70) picture.dispatchEvent(new WheelEvent("wheel", { ...wheel, deltaY }));
      const before = now();
      await new Promise(requestAnimationFrame);
      gaps.push(now() - before);
    }
    return gaps;
  },
};
