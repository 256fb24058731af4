/** `:name` and `*name`, or `{name:type}`, each with an optional `?` after the name. */
export const PARAM = /^(?:[:*]|(\{))([\p{L}_$][\p{L}\d_$-]*)(\?)?(?::(\w+))?(\})?$/u;

/** Neither a dot segment nor a mistyped param, and without half a surrogate pair. */
export const FIXED_TEXT = /^(?!:|\.\.?$)[^{}?#*/\p{Cs}]+$/u;
