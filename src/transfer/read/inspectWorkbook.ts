import type { Pause } from '../pace'
import { FileError } from './flaws'
import { checkSize, SPARE_ROWS } from './limits'

interface ZipEntry {
	name: string
	isDeflated: boolean
	/** As the archive states it. */
	size: number
	data: Uint8Array
}

const END_OF_DIRECTORY = 0x06054B50
const DIRECTORY_ENTRY = 0x02014B50
/** Stands for a size that is in the ZIP64 field. */
const ELSEWHERE = 0xFFFFFFFF

/** Small, as each unpacks to at most a thousand times as much at once. */
const INFLATE_BYTES = 1 << 14

export const damagedWorkbook = (cause: unknown): Error => new FileError('damagedWorkbook', {}, cause)

/** Throws a `RangeError` where an offset leads nowhere. */
function listEntries(bytes: Uint8Array): ZipEntry[] {
	const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
	const short = (at: number) => view.getUint16(at, true)
	const long = (at: number) => view.getUint32(at, true)
	let end = bytes.length - 22
	while (long(end) !== END_OF_DIRECTORY) {
		end--
	}
	let at = long(end + 16)
	return Array.from({ length: short(end + 8) }, () => {
		if (long(at) !== DIRECTORY_ENTRY) {
			throw new RangeError('The ZIP directory is broken.')
		}
		const extra = at + 46 + short(at + 28)
		const local = long(at + 42)
		const start = local + 30 + short(local + 26) + short(local + 28)
		const isZip64 = long(at + 24) === ELSEWHERE && short(extra) === 1
		const packedSize = isZip64 && long(at + 20) === ELSEWHERE ? long(extra + 12) : long(at + 20)
		const entry = {
			name: new TextDecoder().decode(bytes.subarray(at + 46, extra)),
			isDeflated: short(local + 8) === 8,
			size: isZip64 ? Number(view.getBigUint64(extra + 4, true)) : long(at + 24),
			data: bytes.subarray(start, start + packedSize),
		}
		at = extra + short(at + 30) + short(at + 32)
		return entry
	})
}

/** Makes a function that takes a sheet's XML piece by piece, and refuses too many rows with values. */
function createRowCounter(): (xml: Uint8Array) => void {
	const decoder = new TextDecoder()
	let rest = ''
	let count = 0
	return (xml) => {
		const rows = (rest + decoder.decode(xml)).split('row>')
		rest = rows.pop()!.slice(-INFLATE_BYTES)
		count += rows.filter((row) => row.includes('v>') || row.includes('is>')).length
		checkSize('rows', count - SPARE_ROWS)
	}
}

/** `undefined` in a browser that cannot unpack. There the stated sizes have to do. */
function createInflater(): DecompressionStream | undefined {
	try {
		return new DecompressionStream('deflate-raw')
	} catch {
		return undefined
	}
}

async function inflate({ data }: ZipEntry, onData: (bytes: Uint8Array) => Promise<void>): Promise<void> {
	const inflater = createInflater()
	if (!inflater) {
		return
	}
	let offset = 0
	const reader = new ReadableStream({
		pull(controller) {
			controller.enqueue(data.subarray(offset, offset + INFLATE_BYTES))
			offset += INFLATE_BYTES
			if (offset >= data.length) {
				controller.close()
			}
		},
	}).pipeThrough<Uint8Array>(inflater).getReader()
	const read = () => reader.read().catch((cause) => Promise.reject(damagedWorkbook(cause)))
	try {
		for (let chunk = await read(); !chunk.done; chunk = await read()) {
			await onData(chunk.value)
		}
	} finally {
		reader.cancel().catch(() => {})
	}
}

/**
 * Says whether a ZIP archive is an XLSX workbook, and refuses one that is past the limits. SheetJS unpacks everything at one go
 * and cannot be stopped, and an archive may lie about its sizes. So the browser unpacks it first, which is quick, only to count.
 */
export async function inspectWorkbook(bytes: Uint8Array, pause: Pause): Promise<boolean> {
	let entries: ZipEntry[]
	try {
		entries = listEntries(bytes)
	} catch (cause) {
		throw damagedWorkbook(cause)
	}
	if (!entries.some(({ name }) => /^\/?xl[\\/]workbook\d*\.xml$/i.test(name))) {
		return false
	}
	checkSize('unpackedBytes', entries.reduce((sum, { size }) => sum + size, 0))
	let unpacked = 0
	for (const entry of entries.filter(({ isDeflated, data }) => isDeflated && data.length > 0)) {
		const countRows = /worksheets[\\/][^\\/]+\.xml$/i.test(entry.name) ? createRowCounter() : undefined
		await inflate(entry, (chunk) => {
			checkSize('unpackedBytes', unpacked += chunk.length)
			countRows?.(chunk)
			return pause()
		})
	}
	return true
}
