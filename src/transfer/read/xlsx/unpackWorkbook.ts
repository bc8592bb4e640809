import type { Pause } from '../../../records/pace'
import type { ZipEntry } from './zip'
import { CFB } from '@e965/xlsx'
import { bytesOf } from '../bytesOf'
import { FileError } from '../flaws'
import { checkSize } from '../limits'
import { createPartMender } from './mendXml'
import { canInflate, damagedWorkbook, listEntries, readEntry } from './zip'

const CONTENT_TYPES = /^\/?\[Content_Types\]\.xml$/i
const WORKBOOK_TYPE = /(spreadsheetml\.(sheet|template)|macroEnabled)\.main\+xml/
const USUAL_WORKBOOK = /^\/?xl[\\/]workbook\d*\.xml$/i

/** Pictures and the like hold no cells. */
const isXml = ({ name }: ZipEntry) => /\.(xml|rels)$/i.test(name)

/** For a browser that cannot unpack. There the sizes that the archive states have to do. */
function inflateAtOnce(bytes: Uint8Array, entries: ZipEntry[]): ZipEntry[] {
	try {
		const archive = CFB.read(bytes, { type: 'array' })
		return entries.map((entry) => ({ ...entry, isDeflated: false, data: Uint8Array.from(CFB.find(archive, `/${entry.name}`).content) }))
	} catch (cause) {
		throw damagedWorkbook(cause)
	}
}

function createDecoder([first, second]: Uint8Array): TextDecoder {
	if (first === 0xFF && second === 0xFE) {
		return new TextDecoder('utf-16le')
	}
	return new TextDecoder(first === 0xFE && second === 0xFF ? 'utf-16be' : 'utf-8')
}

/**
 * Gives an XLSX file as an archive that SheetJS reads rightly and quickly, and refuses one that is past the limits.
 * SheetJS unpacks everything at one go and cannot be stopped, and an archive may lie about its sizes. So the browser unpacks it.
 */
export async function unpackWorkbook(bytes: Uint8Array, pause: Pause): Promise<Uint8Array> {
	const entries = listEntries(bytes)
	if (!entries.some(({ name }) => CONTENT_TYPES.test(name) || USUAL_WORKBOOK.test(name))) {
		throw new FileError('unsupported')
	}
	checkSize('unpackedBytes', entries.reduce((sum, { size }) => sum + size, 0))

	const archive = CFB.utils.cfb_new()
	let isWorkbook = entries.some(({ name }) => USUAL_WORKBOOK.test(name))
	let unpacked = 0
	for (const entry of canInflate() ? entries.filter(isXml) : inflateAtOnce(bytes, entries.filter(isXml))) {
		const mender = createPartMender()
		let decoder: TextDecoder | undefined
		await readEntry(entry, (chunk) => {
			unpacked += chunk.length
			checkSize('unpackedBytes', unpacked)
			decoder ??= createDecoder(chunk)
			mender.add(decoder.decode(chunk, { stream: true }))
			return pause()
		})
		const pieces = mender.finish()
		isWorkbook ||= CONTENT_TYPES.test(entry.name) && WORKBOOK_TYPE.test(pieces.join(''))
		CFB.utils.cfb_add(archive, entry.name.replaceAll('\\', '/'), await bytesOf(new Blob(pieces)), { unsafe: true })
	}
	if (!isWorkbook) {
		throw new FileError('unsupported')
	}
	return CFB.write(archive, { type: 'array', fileType: 'zip' })
}
