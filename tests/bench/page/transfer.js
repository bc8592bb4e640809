// Reads and writes files of records, beside the libraries that do so underneath.
import { read, utils, write } from '@e965/xlsx'
import Papa from 'papaparse'
import { readRecords, writeRecords } from '../../../src/transfer/records.ts'

const schema = {
	properties: {
		name: { type: 'string' },
		city: { type: 'string' },
		zip: { type: 'string' },
		revenue: { type: 'number' },
		active: { type: 'boolean' },
		since: { type: 'string', format: 'date' },
		note: { type: 'string' },
	},
}

const CITIES = ['Delft', 'Köln', 'Lyon', 'Málaga', 'Leeds']

const createRecords = (count) => Array.from({ length: count }, (_, index) => ({
	id: index + 1,
	name: `Client ${index + 1}`,
	city: CITIES[index % CITIES.length],
	zip: String(index % 99_991).padStart(5, '0'),
	revenue: (index * 7919 % 1_000_000) / 100,
	active: index % 3 > 0,
	since: new Date(Date.UTC(2000, 0, 1 + index % 9000)).toISOString().slice(0, 10),
	note: index % 4 ? 'Pays on time' : 'Calls often, and says "soon"',
}))

let records
const files = {}

/** Each library does the same job as plainly as it can: from a file to objects, or back. */
const CASES = {
	'read csv': {
		ours: async () => (await readRecords(files.csv, { schema })).records,
		library: async () => Papa.parse(await files.csv.text(), { header: true, skipEmptyLines: true }).data,
	},
	'write csv': {
		ours: () => writeRecords(records, { format: 'csv', schema, locale: 'en' }),
		library: () => new Blob([Papa.unparse(records)]),
	},
	'read excel': {
		ours: async () => (await readRecords(files.excel, { schema })).records,
		library: async () => utils.sheet_to_json(read(await files.excel.arrayBuffer(), { dense: true }).Sheets.Sheet1),
	},
	'write excel': {
		ours: () => writeRecords(records, { format: 'excel', schema }),
		library: () => new Blob([write(utils.book_new(utils.json_to_sheet(records, { dense: true })), { type: 'array', bookType: 'xlsx', compression: true })]),
	},
}

window.bench = {
	prepare(count) {
		records = createRecords(count)
	},

	/** The time, and the longest stretch in which a timer could not run. What is written is the next file to read. */
	async run(name, contender) {
		let longest = 0
		let last = performance.now()
		const beat = () => {
			longest = Math.max(longest, performance.now() - last)
			last = performance.now()
		}
		const timer = setInterval(beat, 1)
		const start = last
		const result = await CASES[name][contender]()
		const time = performance.now() - start
		beat()
		clearInterval(timer)
		if (Array.isArray(result) && result.length !== records.length) {
			throw new Error(`${name} gave ${result.length} of ${records.length} rows.`)
		}
		if (contender === 'ours' && result instanceof Blob) {
			files[name.split(' ')[1]] = result
		}
		this.kept = result
		return { time, longest, fileSize: result.size ?? 0 }
	},

	/** Lets go of the last result, once the heap has been measured with it. */
	release() {
		this.kept = undefined
		// SheetJS holds on to the strings of the last workbook, and the engine to the last text that a pattern ran on.
		read(write(utils.book_new(utils.aoa_to_sheet([['a']])), { type: 'array', bookType: 'xlsx', bookSST: true }))
	},
}
