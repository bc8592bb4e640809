import type { Pause } from '../../records/pace'
import { FileError } from './flaws'
import { guessCodePage } from './guessCodePage'

const CHUNK_BYTES = 1 << 20
const SAMPLE_BYTES = 1 << 14
const LINE_FEED = 0x0A

interface DecodeOptions {
	encoding?: string
	locale?: string
	pause: Pause
}

interface DecodedText {
	parts: string[]
	codePage?: string
}

/** By its byte-order mark, or by the zero that UTF-16 has beside each separator and line end. */
function findUnicode(bytes: Uint8Array): string | undefined {
	const firstTwo = [bytes[0], bytes[1]].map((byte) => byte?.toString(16)).join()
	const mark = { 'ef,bb': 'utf-8', 'ff,fe': 'utf-16le', 'fe,ff': 'utf-16be' }[firstTwo]
	if (mark && (mark !== 'utf-8' || bytes[2] === 0xBF)) {
		return mark
	}
	const start = bytes.subarray(0, 1000)
	const [even, odd] = [0, 1].map((side) => start.filter((byte, index) => byte === 0 && index % 2 === side).length)
	if (Math.abs(even - odd) > start.length / 20 && Math.min(even, odd) < Math.max(even, odd) / 4) {
		return odd > even ? 'utf-16le' : 'utf-16be'
	}
	return undefined
}

/** `undefined` where the bytes are not in that encoding. */
async function decode(bytes: Uint8Array, encoding: string, pause: Pause, fatal = true): Promise<string[] | undefined> {
	const decoder = new TextDecoder(encoding, { fatal })
	const parts: string[] = []
	for (let start = 0; start <= bytes.length; start += CHUNK_BYTES) {
		try {
			const part = decoder.decode(bytes.subarray(start, start + CHUNK_BYTES), { stream: true })
			parts.push(start + CHUNK_BYTES > bytes.length ? part + decoder.decode() : part)
		} catch {
			return undefined
		}
		await pause()
	}
	return parts
}

/** The first lines that are not plain ASCII, which may be far down. */
async function sampleLines(bytes: Uint8Array, pause: Pause): Promise<Uint8Array> {
	const sample: number[] = []
	for (let start = 0; start < bytes.length && sample.length < SAMPLE_BYTES;) {
		const found = bytes.subarray(start, start + CHUNK_BYTES).findIndex((byte) => byte > 0x7F)
		if (found < 0) {
			start += CHUNK_BYTES
		} else {
			const line = bytes.subarray(Math.max(start, start + found - 20), start + found + SAMPLE_BYTES)
			const end = line.indexOf(LINE_FEED, Math.min(found, 20)) + 1 || line.length
			sample.push(...line.subarray(0, end))
			start += Math.max(0, found - 20) + end
		}
		await pause()
	}
	return Uint8Array.from(sample)
}

async function damaged(bytes: Uint8Array, encoding: string, pause: Pause): Promise<Error> {
	const text = (await decode(bytes, encoding, pause, false))?.join('') ?? ''
	const line = text.slice(0, text.indexOf('\uFFFD')).split(/\r\n?|\n/).length
	return new FileError('wrongEncoding', { line, encoding: encoding.toUpperCase() })
}

/** Text has next to no control characters. */
function isBinary(text: string): boolean {
	const start = text.slice(0, 2000)
	// eslint-disable-next-line no-control-regex
	return (start.match(/[\0-\x08\x0E-\x19]/g)?.length ?? 0) > Math.max(3, start.length / 20)
}

/**
 * The text in parts, as joining 50 MB of it would hold the page. `undefined` for what is no text.
 * `codePage` is set where the file is in no Unicode encoding.
 */
export async function decodeText(bytes: Uint8Array, { encoding, locale, pause }: DecodeOptions): Promise<DecodedText | undefined> {
	const unicode = findUnicode(bytes)
	let codePage = unicode ? undefined : encoding
	let parts = await decode(bytes, unicode ?? codePage ?? 'utf-8', pause)
	if (parts === undefined && !unicode && !codePage) {
		const sample = await sampleLines(bytes, pause)
		const asUtf8 = new TextDecoder().decode(sample)
		if (isBinary(new TextDecoder().decode(bytes.subarray(0, 2000)))) {
			return undefined
		}
		// UTF-8 with a few stray bytes is no code page: all its other accents would be garbled.
		if ((asUtf8.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) < (asUtf8.match(/\uFFFD/g)?.length ?? 0)) {
			codePage = guessCodePage(sample, locale)
			if (!codePage) {
				throw new FileError('unknownEncoding')
			}
			parts = await decode(bytes, codePage, pause)
		}
	}
	if (parts === undefined) {
		throw await damaged(bytes, unicode ?? codePage ?? 'utf-8', pause)
	}
	// A mark may have been added twice. DOS ended its files with Ctrl+Z.
	parts[0] = parts[0].replace(/^\uFEFF/, '')
	const last = parts.pop()!
	parts.push(last.endsWith('\x1A') ? last.slice(0, -1) : last)
	return isBinary(parts[0]) && unicode !== 'utf-8' ? undefined : { parts, codePage }
}
