import { InvalidFilenameError, InvalidFilenameErrorReason, validateFilename } from '@nextcloud/files'
import { t } from './l10n'

/** The server's limit. It refuses a longer name without saying why. */
const MAX_NAME_BYTES = 250

/** Why a file cannot have this name, by the rules that the server publishes; `null` when it can. */
export function findNameProblem(name: string): string | null {
	if (name === '') {
		return t('Enter a name.')
	}
	// These would move the file elsewhere, so they are refused whatever the server's rules say.
	if (name.includes('/')) {
		return t('A name cannot contain "{character}".', { character: '/' })
	}
	if (name === '.' || name === '..') {
		return t('"{name}" is a reserved name.', { name })
	}
	if (new Blob([name]).size > MAX_NAME_BYTES) {
		return t('This name is too long.')
	}
	try {
		validateFilename(name)
		return null
	} catch (error) {
		if (!(error instanceof InvalidFilenameError)) {
			// The page has no rules to check against. The server still checks.
			return null
		}
		switch (error.reason) {
		case InvalidFilenameErrorReason.Character:
			return t('A name cannot contain "{character}".', { character: error.segment })
		case InvalidFilenameErrorReason.Extension:
			return t('A name cannot end with "{extension}".', { extension: error.segment })
		default:
			return t('"{name}" is a reserved name.', { name: error.segment })
		}
	}
}
