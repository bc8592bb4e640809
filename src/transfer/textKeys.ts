import type { InjectionKey } from 'vue'

/**
 * For a page that converts records after the import dialog has read them, as it does a related record's name to its id:
 *
 *     provide(IMPORT_TEXT_KEYS, () => Object.keys(props.relations))
 *
 * Under these keys, a cell that does not fit its type or rules reaches `confirm` as its text, and is no problem.
 * In a list that holds for each item: `7, Acme` gives `[7, 'Acme']`. It is no prop, since apps must not come to rely on it.
 */
export const IMPORT_TEXT_KEYS: InjectionKey<() => readonly string[]> = Symbol('import text keys')
