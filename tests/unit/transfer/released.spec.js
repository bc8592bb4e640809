// The files in released/ were written by version 0.1.0 from source.json and lists.json. Never write them anew.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import lists from './released/lists.json'
import { records, schema } from './released/source.json'
import { read } from './support.js'

test.each(['schema.en.csv', 'schema.de.csv', 'schema.xlsx', 'schema.json', 'plain.csv', 'plain.xlsx'])('%s reads back unchanged', async (name) => {
	const content = readFileSync(join(__dirname, 'released', name))
	for (const locale of ['en-US', 'de']) {
		expect(await read(content, { name, locale, schema: name.startsWith('schema') ? schema : null })).toEqual({ records, problems: [] })
	}
})

test.each(['lists.csv', 'lists.xlsx'])('in %s, items that join to a tuple or to PHP\'s notation stay those items', async (name) => {
	const content = readFileSync(join(__dirname, 'released', name))
	expect(await read(content, { name, schema: lists.schema })).toEqual({ records: lists.records, problems: [] })
})
