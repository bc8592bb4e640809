import { createCatalogue } from './catalogue'
import strings from './generated/menu.json'

/** The menu's strings, apart from the rest so that the menu alone stays small. */
export const { t, n, register } = createCatalogue(strings)
