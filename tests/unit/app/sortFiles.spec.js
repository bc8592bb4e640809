import { sortFiles } from '../../../src/app/sortFiles.ts'

it.each(['name', 'size'])('files that are sorted by %s have a name before its numbered copies, after the folders', (key) => {
	const files = ['plan_10.md', 'plan_2.md', 'plan.md', 'work'].map((name) => ({ name, size: 1, isFolder: name === 'work' }))
	expect(sortFiles(files, { key, order: 'asc' }).map(({ name }) => name)).toEqual(['work', 'plan.md', 'plan_2.md', 'plan_10.md'])
})
