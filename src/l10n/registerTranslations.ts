import { register as registerLibraryStrings } from './library'
import { register as registerMenuStrings } from './menu'

/** Registers the library's strings in the user's language: an exact match, else its primary subtag, else English. */
export function registerTranslations(): void {
	registerMenuStrings()
	registerLibraryStrings()
}
