/** A record of the app's. It may be a class instance with getters. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Row = Record<string, any>

export type RowId = string | number
