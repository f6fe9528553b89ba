export const TOOL_RAIL = 'Toolbar.Tools';
export const OPTIONS_BAR = 'Toolbar.Options';
export const CANVAS_MENU = 'Context.Canvas';
