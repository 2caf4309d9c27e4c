/**
 * tsyringe keeps a class's parameters in a table of its own, where a subclass is unknown. If the program has loaded
 * it, the subclass gets the class's entry. In a bundle it cannot be found, and `injectable()(Woven)` does the same.
 */
export function tellTsyringe(type: object, woven: object): void {
  if (!Reflect.hasOwnMetadata('design:paramtypes', type) && !Reflect.hasOwnMetadata('injectionTokens', type))
    return;
  const { cache } = process.getBuiltinModule('node:module').createRequire(process.execPath);
  for (const path of Object.keys(cache)) {
    if (!path.endsWith('dependency-container.js') || !path.includes('tsyringe')) continue;
    const { typeInfo } = Object(cache[path]?.exports) as { typeInfo?: Map<object, unknown> };
    if (typeInfo?.has(type)) typeInfo.set(woven, typeInfo.get(type));
  }
}
