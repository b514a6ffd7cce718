/**
 * The keys that lead to a setting in a dialog's data.
 *
 * @param {string} scope such as "#/properties/model/properties/level"
 */
export function keysOf(scope) {
  return scope.split("/properties/").slice(1);
}

/**
 * @param {unknown} tree
 * @param {string[]} keys
 * @returns {unknown}
 */
export function lookUp(tree, keys) {
  return keys.reduce((branch, key) => Object(branch)[key], tree);
}
