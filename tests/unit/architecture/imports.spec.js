import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

const root = join(__dirname, '../../..')

const CASES = [
	['src/nextcloud/probe.ts', 'import type { MenuEntry } from \'../menu/entries/types\'', true],
	['src/menu/probe.ts', 'import Table from \'../table/CnDataTable.vue\'', true],
	['src/store/probe.ts', 'import { say } from \'../page/texts\'', true],
	['src/page/probe.ts', 'import { idOf } from \'../store/recordId\'', true],
	['src/collection/probe.ts', 'import { ref } from \'vue\'', true],
	['src/collection/probe.ts', 'import { defineStore } from \'pinia\'', true],
	['src/records/probe.ts', 'import { ref } from \'vue\'', true],
	['src/app/probe.ts', 'import { t } from \'../l10n/library\'', true],
	['src/table/probe.ts', 'import { CnIndexPage } from \'nextcloud-context-menu\'', true],
	['src/table/probe.ts', 'import Menu from \'../menu/CnContextMenu\'', false],
	['src/app/probe.ts', 'import { CnIndexPage } from \'nextcloud-context-menu\'', false],
]

// In a process of its own, since ESLint does not load under jsdom.
const LINT = `
	const eslint = new (require('eslint').ESLint)()
	Promise.all(JSON.parse(process.argv[1]).map(([filePath, code]) => eslint.lintText(code, { filePath })))
		.then((results) => console.log(JSON.stringify(results.map(([{ messages }]) => messages.some(({ ruleId }) => /no-restricted/.test(ruleId))))))`

test('ESLint refuses the imports that point the wrong way, and no others', () => {
	const refused = JSON.parse(execFileSync(process.execPath, ['-e', LINT, JSON.stringify(CASES)], { cwd: root, encoding: 'utf8' }))
	expect(CASES.map(([file, code], index) => [file, code, refused[index]])).toEqual(CASES)
})
