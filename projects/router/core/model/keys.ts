// The keys of the members by which the package's parts talk to each other. As symbols, they stay
// out of an editor's completions. They are registered, so that two copies of the package agree.

export const MODEL: unique symbol = Symbol.for('rdt.model');
export const ROUTE: unique symbol = Symbol.for('rdt.route');
export const PRESET: unique symbol = Symbol.for('rdt.preset');
export const WITH: unique symbol = Symbol.for('rdt.with');
export const DECLARE: unique symbol = Symbol.for('rdt.declare');
