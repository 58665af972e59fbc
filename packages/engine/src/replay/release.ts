/** The version in package.json, which a bundled game cannot read. A test keeps the two alike. */
export const RELEASE = '0.2.0';
