// The page around a view in the KNIME tests. It mounts KNIME's own component for showing views.

import UIExtension from "knime-host";
import { createApp } from "vue";

/** @type {{ config: object, reply: unknown, page: string }} */
const { config, reply, page } = JSON.parse(document.getElementById("case")?.textContent ?? "");

/** @type {unknown[]} */
const calls = [];
Object.assign(window, { calls });

createApp(UIExtension, {
  resourceLocation: page,
  extensionConfig: { ...config, resourceInfo: { id: "view", type: "HTML" } },
  onEscapePressed: () => calls.push("escape"),
  apiLayer: {
    registerPushEventService: () => () => {},
    callNodeDataService: async (/** @type {unknown} */ request) => {
      calls.push(request);
      return reply;
    },
  },
}).mount("#app");
