// The keys of members that exist in types only. As symbols, they stay out of an editor's completions.

export declare const SHAPE: unique symbol;
export type SHAPE = typeof SHAPE;

/** The key of a member that only carries a type, such as a route's model. */
export declare const BRAND: unique symbol;
