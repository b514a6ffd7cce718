/** @import { PageData } from "chart" */

// KNIME shows a view in a frame and answers the requests that the frame posts to it.

/**
 * @typedef {object} ViewConfig
 * @property {unknown} [initialData]
 * @property {string} [extensionType]
 * @property {string} [nodeId]
 * @property {string} [projectId]
 * @property {string} [workflowId]
 */

/**
 * @typedef {object} InitialData
 * @property {PageData | string} [result]
 * @property {{ message: string }} [userError]
 * @property {{ message: string }} [internalError]
 */

let requestCount = 0;

/**
 * @param {string} method
 * @param {...unknown} params
 * @returns {Promise<unknown>}
 */
function ask(method, ...params) {
  const requestId = `lsar-${requestCount++}`;
  return new Promise((resolve) => {
    addEventListener("message", function hear({ source, data }) {
      if (
        source === parent &&
        data?.type === "UIExtensionResponse" &&
        data.requestId === requestId
      ) {
        removeEventListener("message", hear);
        resolve(data.payload);
      }
    });
    parent.postMessage({ type: "UIExtensionRequest", requestId, payload: { method, params } }, "*");
  });
}

/**
 * @param {unknown} value JSON as text, or already parsed
 * @returns {unknown}
 */
function parsed(value) {
  return typeof value === "string" && value !== "" ? JSON.parse(value) : value;
}

/** Gets the view's initial data from KNIME. */
export async function dataFromKnime() {
  const config = /** @type {ViewConfig} */ (await ask("getConfig"));
  parent.postMessage({ type: "UIExtensionReady" }, "*");
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape") {
      parent.postMessage({ type: "UIExtensionEscapePressed" }, "*");
    }
  });
  const { initialData, extensionType, nodeId, projectId, workflowId } = config;
  const node = { extensionType, nodeId, projectId, workflowId };
  const request = { ...node, serviceType: "initial_data", dataServiceRequest: "" };
  const reply = initialData || (await ask("callNodeDataService", request));
  const answer = /** @type {InitialData | undefined} */ (parsed(reply));
  if (!answer?.result) {
    const error = answer?.userError ?? answer?.internalError;
    throw new Error(error?.message ?? "KNIME sent no data. Execute the node again.");
  }
  return /** @type {PageData} */ (parsed(answer.result));
}
