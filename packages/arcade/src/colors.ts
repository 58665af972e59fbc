export const COLORS = { background: '#191724', color: '#e0def4', muted: '#908caa', accent: '#f6c177' };
