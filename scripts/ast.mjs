/** The nodes of a syntax tree that pass `test`, each before those inside it. */
export function findNodes(root, test) {
  const found = [];
  function visit(node) {
    if (node.type && test(node)) found.push(node);
    for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child);
  }
  visit(root);
  return found;
}
