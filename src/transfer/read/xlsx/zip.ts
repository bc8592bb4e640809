import { FileError } from '../flaws'

export interface ZipEntry {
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
const STORED_BYTES = 1 << 18

/** Throws a `RangeError` where an offset leads nowhere. */
function readDirectory(bytes: Uint8Array): ZipEntry[] {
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

export const damagedWorkbook = (cause: unknown): Error => new FileError('damagedWorkbook', {}, cause)

export function listEntries(bytes: Uint8Array): ZipEntry[] {
	try {
		return readDirectory(bytes)
	} catch (cause) {
		throw damagedWorkbook(cause)
	}
}

export function canInflate(): boolean {
	try {
		return Boolean(new DecompressionStream('deflate-raw'))
	} catch {
		return false
	}
}

/** Hands on an entry's content piece by piece. */
export async function readEntry({ data, isDeflated }: ZipEntry, onData: (bytes: Uint8Array) => Promise<void>): Promise<void> {
	if (!isDeflated || data.length === 0) {
		for (let start = 0; start < data.length; start += STORED_BYTES) {
			await onData(data.subarray(start, start + STORED_BYTES))
		}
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
	}).pipeThrough<Uint8Array>(new DecompressionStream('deflate-raw')).getReader()
	const read = () => reader.read().catch((cause) => Promise.reject(damagedWorkbook(cause)))
	try {
		for (let chunk = await read(); !chunk.done; chunk = await read()) {
			await onData(chunk.value)
		}
	} finally {
		reader.cancel().catch(() => {})
	}
}
