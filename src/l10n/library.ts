import { createCatalogue } from './catalogue'
import strings from './generated/library.json'

/** The strings of the library outside the menu. */
export const { t, n, register } = createCatalogue(strings)
