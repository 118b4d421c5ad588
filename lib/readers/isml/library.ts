export const STANDARD_LIBRARY = { path: 'templates/isml/standard.isml', shownAs: '(standard library)' };
