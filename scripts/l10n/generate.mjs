import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generatedFiles } from './generatedFiles.js'
import { readLanguages } from './readLanguages.js'
import { root, sourceStrings } from './sourceStrings.js'

for (const [file, content] of Object.entries(generatedFiles(readLanguages(join(root, 'l10n')), sourceStrings()))) {
	writeFileSync(join(root, file), content)
}
