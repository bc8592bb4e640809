// eslint-disable-next-line n/no-unsupported-features/node-builtins -- Blob is stable since Node 18
import { Blob, File } from 'node:buffer'
import { DecompressionStream, ReadableStream } from 'node:stream/web'
import { TextDecoder } from 'node:util'
import { CFB, utils, write } from '@e965/xlsx'
import { readRecords } from '../../../src/index.ts'

// A file's first test compiles the reader, which takes seconds on a busy machine.
jest.setTimeout(60_000)

// jsdom lacks them, or has a Blob that cannot be read.
Object.assign(globalThis, { Blob, DecompressionStream, File, ReadableStream, TextDecoder })

export const schema = {
	properties: {
		name: { type: 'string', title: 'Full name' },
		zip: { type: 'string' },
		amount: { type: ['number', 'null'] },
		count: { type: 'integer' },
		active: { type: 'boolean' },
		born: { type: 'string', format: 'date' },
		seen: { type: 'string', format: 'date-time' },
		tags: { type: 'array', items: { type: 'string' } },
		address: { type: 'object' },
	},
}

export const read = (content, { name = 'people.csv', ...options } = {}) => readRecords(new File([content], name), { schema, locale: 'en-US', ...options })

/** The values that a column of these cells gives, and then its problems. */
export async function readColumn(key, cells, options) {
	const { records, problems } = await read([`name;${key}`, ...cells.map((cell) => `x;"${cell}"`)].join('\n'), options)
	return [...records.map((record) => record[key]), ...problems.map(({ row, message }) => `${row}: ${message}`)]
}

/** An XLSX file, from rows by the sheet's name. A cell is a value, or a cell as SheetJS has it. */
export function workbook(sheets, Workbook) {
	const Sheets = Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [name, utils.aoa_to_sheet(rows)]))
	return Buffer.from(write({ SheetNames: Object.keys(sheets), Sheets, Workbook }, { type: 'array', bookType: 'xlsx', compression: true }))
}

/** A workbook whose parts have been changed as XML, or renamed. */
export function withXml(content, change, rename = (path) => path) {
	const [source, archive] = [CFB.read(content, { type: 'buffer' }), CFB.utils.cfb_new()]
	source.FullPaths.forEach((path, index) => {
		if (/\.(xml|rels)$/.test(path)) {
			CFB.utils.cfb_add(archive, rename(path), Buffer.from(change(Buffer.from(source.FileIndex[index].content).toString())))
		}
	})
	return Buffer.from(CFB.write(archive, { type: 'buffer', fileType: 'zip', compression: true }))
}

/** Text in a code page of one byte to a character. */
export function encode(text, codePage) {
	const characters = new TextDecoder(codePage).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte), { stream: true })
	return Buffer.from([...text].map((character) => characters.indexOf(character)))
}
