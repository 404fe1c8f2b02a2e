// Wires the page. Order matters: whatever derives state comes before the views that show it.

import { connectEditor } from "./controls/editor.js";
import { connectExamples } from "./controls/examples.js";
import { connectExports } from "./controls/exports.js";
import { connectFiles } from "./controls/files.js";
import { connectMenus } from "./controls/menus.js";
import { connectOptions } from "./controls/options.js";
import { connectShare } from "./controls/share.js";
import { connectTabs } from "./controls/tabs.js";
import { connectTheme } from "./controls/theme.js";
import { connectTransport } from "./controls/transport.js";
import { connectTrial } from "./controls/trial.js";
import { byId } from "./dom.js";
import { startEngine } from "./engine/client.js";
import { followAnswer } from "./engine/extras.js";
import { followWork } from "./engine/solver.js";
import { goOffline } from "./offline.js";
import { followShow } from "./play/show.js";
import { showActivity } from "./views/activity.js";
import { showAround } from "./views/around.js";
import { showCaption } from "./views/caption.js";
import { showInspector } from "./views/inspector.js";
import { showLegend } from "./views/legend.js";
import { notify } from "./views/notices.js";
import { showPosition } from "./views/position.js";
import { showReading } from "./views/reading.js";
import { showTable } from "./views/table.js";
import { showVerdict } from "./views/verdict.js";
import { reloadWithWork, restoreWork } from "./work/keeper.js";

startEngine();
connectTheme();
await restoreWork(byId("graph", HTMLTextAreaElement).value);
followWork();
followAnswer();
followShow();

connectEditor();
connectExamples();
connectFiles();
connectOptions();
connectShare();
connectExports();
connectMenus();
connectTabs();
connectTrial();
connectTransport();

showVerdict();
showActivity();
showReading();
showPosition();
showCaption();
showAround();
showInspector();
showLegend();
showTable();
goOffline();

// Only the drawings wait for d3.
import("./picture/index.js").then(
  ({ showDrawings }) => showDrawings(),
  () =>
    notify("d3", "The picture needs d3, which could not be downloaded.", {
      trouble: true,
      actions: { "Try again": reloadWithWork },
    }),
);
