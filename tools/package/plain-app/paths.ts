export const PATHS = { shops: 'shops', signIn: 'sign-in' };
