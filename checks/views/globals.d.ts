// uPlot's script stands before ours in the page.
declare const uPlot: typeof import("uplot");

// The KNIME tests put one release or another of @knime/ui-extension-renderer in this place.
declare module "knime-host" {
  const UIExtension: import("vue").Component;
  export default UIExtension;
}
