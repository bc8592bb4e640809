import type { Field } from '../fields'
import type { Pause } from '../../records/pace'
import type { Sheet, Table } from './table'
import { load } from '../load'
import { bytesOf } from './bytesOf'
import { decodeText } from './decodeText'
import { FileError } from './flaws'
import { checkSize } from './limits'
import { parseJson } from './parseJson'
import { markStrayRows } from './strayRows'
import { toTable } from './table'

interface OpenOptions {
	fields: readonly Field[]
	locale?: string
	encoding?: string
	headerRow?: number
	pause: Pause
}

export interface OpenedFile {
	/** The sheets that have content. Other files have one. */
	tables: Table[]
	/** The first of the visible ones that name the most fields. */
	best: Table
	/** Set where the file does not tell its encoding. */
	codePage?: string
}

const ZIP = [0x50, 0x4B, 0x03, 0x04]
/** The container of XLS, and of an XLSX with a password. */
const COMPOUND_FILE = [0xD0, 0xCF, 0x11, 0xE0]
const UTF8_MARK = [0xEF, 0xBB, 0xBF]
const PDF = [0x25, 0x50, 0x44, 0x46, 0x2D]

async function readBytes(file: Blob): Promise<Uint8Array> {
	if (typeof file?.size !== 'number') {
		throw new TypeError('readRecords needs a File or a Blob.')
	}
	checkSize('bytes', file.size)
	try {
		return await bytesOf(file)
	} catch (cause) {
		throw new FileError('unreadable', {}, cause)
	}
}

/** Text that was copied from a chat or a manual may still have Markdown's fence around it. The lines keep their numbers. */
function dropFence(parts: string[]): string[] {
	const opening = /^```\w*(?=[\r\n])/.exec(parts[0])?.[0]
	const text = opening && parts.join('').trimEnd()
	return text?.endsWith('```') ? [text.slice(opening!.length, -3)] : parts
}

/** The content tells the format. The name only helps, for people rename files and servers guess. */
async function readSheets(file: Blob, options: OpenOptions): Promise<{ sheets: Sheet[], codePage?: string }> {
	const bytes = await readBytes(file)
	const startsWith = (signature: number[]) => signature.every((byte, index) => bytes[index] === byte)
	if (startsWith(COMPOUND_FILE)) {
		throw new FileError('protectedWorkbook')
	}
	if (startsWith(ZIP)) {
		const { parseXlsx } = await load(import('./xlsx/parseXlsx'))
		return { sheets: await parseXlsx(bytes, options.pause) }
	}
	const decoded = startsWith(PDF) ? undefined : await decodeText(bytes, options)
	const parts = dropFence(decoded?.parts ?? [''])
	const start = parts[0].slice(0, 1000).trimStart()
	if (!decoded || /^<(\?xml|!doctype|html|table|meta)/i.test(start)) {
		throw new FileError('unsupported')
	}

	const { codePage } = decoded
	const name = (file as Partial<File>).name ?? ''
	const isLines = /\.(jsonl|ndjson)$/i.test(name)
	if (start !== '' && (isLines || /\.json$/i.test(name) || /^(\{\s*"|\[\s*(\{|\]\s*$))/.test(start))) {
		return { sheets: [{ name, ...await parseJson(parts.join(''), isLines, options.pause) }], codePage }
	}
	const { parseCsv } = await load(import('./parseCsv'))
	return { sheets: [{ name, mayBeExport: startsWith(UTF8_MARK), ...await parseCsv(parts, options.fields, options.pause) }], codePage }
}

/** A sheet under its header, with its stray rows marked. `headerRow` counts from 1, and is 0 for none. An empty sheet gives nothing. */
export async function layOutTable(sheet: Sheet, fields: readonly Field[], pause: Pause, headerRow?: number): Promise<Table | undefined> {
	const table = toTable(sheet, fields, headerRow)
	return table && markStrayRows(table, pause)
}

export async function openFile(file: Blob, options: OpenOptions): Promise<OpenedFile> {
	const { sheets, codePage } = await readSheets(file, options)
	await options.pause()
	const tables: Table[] = []
	for (const sheet of sheets) {
		const table = await layOutTable(sheet, options.fields, options.pause, options.headerRow)
		if (table) {
			tables.push(table)
		}
	}
	if (tables.length === 0) {
		throw new FileError('emptyFile')
	}
	// Hidden sheets come last, so one is read only where no other has content.
	const best = tables.reduce((best, table) => table.matches > best.matches && !table.isHidden ? table : best)
	return { tables, best, codePage }
}
