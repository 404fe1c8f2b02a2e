// "Copy link".

import { byId } from "../dom.js";
import { ROOT } from "../root.js";
import { state } from "../state.js";
import { notify } from "../views/notices.js";
import { toFragment } from "../work/link.js";
import { copyText } from "./clipboard.js";
import { download, exportData } from "./exports.js";

export function connectShare() {
  byId("copy-link").onclick = async () => {
    const { work } = state;
    const fragment = await toFragment(work);
    if (fragment) return copyText(ROOT + fragment, "The link");
    notify("copy", "This graph is too large for a link. Send it as a file, which opens here too.", {
      actions: {
        "Save the text": () => download(new Blob([work.text], { type: "text/plain" }), "txt"),
        "Save it with its colors": () => exportData("json"),
      },
    });
  };
}
