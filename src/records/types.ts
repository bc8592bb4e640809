/** A record of the app's. It may be a class instance with getters. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Row = Record<string, any>

export type RowId = string | number

/** A row, an id or a key on its way to the app, which knows the type. Vue 2 cannot make a component generic in it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type AppTyped = any
