export function measureWindow() {}
