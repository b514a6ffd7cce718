import { dataFromKnime } from "./knime.js";
import { showMessage, showPage } from "./view.js";

try {
  const embedded = document.getElementById("data")?.textContent;
  if (!embedded) {
    showMessage("Waiting for KNIME to send the data\u2026");
  }
  showPage(embedded ? JSON.parse(embedded) : await dataFromKnime());
} catch (error) {
  showMessage(`The view cannot be shown. ${error instanceof Error ? error.message : error}`);
}
