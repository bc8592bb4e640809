// A code page is judged by whether its reading of the bytes gives words that some language could have.

interface CodePage {
	name: string
	/** The languages whose Windows saves in it. */
	languages: string
	isWord: (word: string) => boolean
}

/** Each alphabet lists one language's letters beyond ASCII. */
function latin(...alphabets: string[]): CodePage['isWord'] {
	return (word) => {
		const letters = [...word.replace(/İ/g, 'ı').toLowerCase()].filter((letter) => letter > 'z')
		return !/\p{Ll}[^\P{Lu}A-Z]|.[^\P{Lu}A-Z]\p{Ll}/u.test(word.replace(/ß/g, 'SS'))
			&& (word.length < 5 || letters.length < word.length)
			&& alphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)))
	}
}

const isCased = (word: string) => /^(\p{Lu}?\p{Ll}*|\p{Lu}+)$/u.test(word)
const matching = (pattern: RegExp) => (word: string) => pattern.test(word)

/** Where no Western language has these letters. Central European ones share their bytes: `č` is `è`, `ě` is `ì`, `ń` is `ñ`. */
const MISPLACED = new RegExp([
	'è[aeiouáéíóúý]|^è[^csrv]|[aeáíóú]è',
	'[ìù].|ò[aeouáé]|[eá]ò',
	'ø[aouáéí]|[aeiou]ø[ei]|^(p|s?t|d)ø[ei].',
	'[aeiou]æ$',
	'ñ(?![aeiouáéíóúü])',
	'œ(?![uidstn])',
	'ê[bdgk]|^ê[^t]|[gjkrw]ê$|[mn]iê$',
	'ã[^oeisnmz]|[cdtuvz]ã$',
	'[aeiouäöü][^aeiouäöü]+õ(?!e)',
	'^û|û[bkmsvz]|[^dr]û$',
].join('|'), 'i')

/** The same for Central European languages, into whose letters the Turkish `ı` and `ş` turn. */
const MISPLACED_CENTRAL = /ý.*ý|^ý|ý[ny]|ţ[^aăâeiîou]/i

const hasCentralLetters = latin('ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž', 'äöüß', 'çë')
const isCentral = (word: string) => hasCentralLetters(word) && !MISPLACED_CENTRAL.test(word)

const isWestern = (word: string) => hasWesternLetters(word) && !MISPLACED.test(word)

function isGreek(word: string): boolean {
	return isCased(word) && /^[Ά-ρσ-ώ]*[Ά-ρςτ-ώ]$/.test(word) && (word.length < 5 || /[Ά-Ώά-ίό-ώΐ]|^[Α-Ω]+$/.test(word))
}

function isCyrillic(word: string): boolean {
	return isCased(word) && /^[Ѐ-ӿ]+$/.test(word) && (word.length < 4 || /[аеёиоуыэюяіїєъ]/i.test(word))
}

function isArabic(word: string): boolean {
	return /^[\u0621-\u06D3]+$/.test(word) || (/[a-z]/i.test(word) && isWestern(word))
}

const hasWesternLetters = latin(
	'äöüßé', 'àâæçéèêëîïôœùûüÿ', 'áéíóúñü', 'áâãàçéêíóôõú', 'àèéìòù', 'àçèéíïòóúü', 'åäöéšž', 'æøåé', 'áéèëíïóöúü', 'õäöüšž',
)

/** Turkish and Czech turn into Icelandic's own letters in Windows-1252, so a word needs two sorts of them. */
const isIcelandic = (word: string) => /[ðþ]/i.test(word) && /[áéíóúæ]/i.test(word) && latin('áðéíóúýþæö')(word)

/** Of equals, the earlier wins. So an alphabet with stricter rules comes before one that would accept the same bytes. */
const CODE_PAGES: CodePage[] = [
	{ name: 'windows-1252', languages: '', isWord: (word) => isWestern(word) || isIcelandic(word) },
	{ name: 'windows-1250', languages: 'pl cs sk hu ro hr sl bs sq', isWord: isCentral },
	{ name: 'windows-1254', languages: 'tr az', isWord: latin('âçğıîöşûü') },
	{ name: 'windows-1257', languages: 'lt lv et', isWord: latin('ąčęėįšųūž', 'āčēģīķļņšūž', 'õäöüšž') },
	{ name: 'windows-1255', languages: 'he', isWord: matching(/^[א-יכלמנסעפצ-ת]+[ךםןףץ]?$/) },
	{ name: 'windows-1253', languages: 'el', isWord: isGreek },
	{ name: 'windows-1251', languages: 'ru uk bg be sr mk kk', isWord: isCyrillic },
	{ name: 'windows-1256', languages: 'ar fa ur', isWord: isArabic },
	{ name: 'macintosh', languages: '', isWord: isWestern },
	{ name: 'shift_jis', languages: 'ja', isWord: matching(/^[\u3005\u3040-\u30FF\u4E00-\u9FFF]+$/) },
	{ name: 'euc-kr', languages: 'ko', isWord: matching(/^[\uAC00-\uD7A3]+$/) },
	{ name: 'gbk', languages: 'zh', isWord: matching(/^[\u4E00-\u9FFF]+$/) },
	{ name: 'big5', languages: 'zh-TW zh-HK zh-Hant', isWord: matching(/^[\u4E00-\u9FFF]+$/) },
]

export const CODE_PAGE_NAMES = CODE_PAGES.map(({ name }) => name)

/** Signs that ordinary text has: anywhere, and anywhere but inside a word. */
const SIGNS = /[’´–—…·\u00A0\u00AD،؛؟\u3000-\u3004\uFF01-\uFF20]|m[²³](?!\p{L})/gu
const EDGE_SIGNS = /^[€§©®™°±µ«»‘‚“”„•×÷¿¡№]+|^[£¥¢½¼¾](?!\p{L}{2})|[€£¥¢§©®™°±²«»‘“”•×÷½¼¾ºª]+$/gu

const MIN_SCORE = 0.6
/** By how much another code page must beat the locale's. */
const MARGIN = 0.1

/** The share of the characters beyond ASCII that make sense. */
function score(sample: Uint8Array, { name, isWord }: CodePage): number {
	let text: string
	try {
		text = new TextDecoder(name, { fatal: true }).decode(sample, { stream: true })
	} catch {
		return 0
	}
	const count = (part: string) => part.replace(/\p{ASCII}/gu, '').length
	const words = text.replace(SIGNS, ' ').match(/[a-zA-Z\P{ASCII}]+/gu) ?? []
	const odd = words.map((word) => word.replace(EDGE_SIGNS, '')).filter((word) => count(word) > 0 && !isWord(word))
	return 1 - count(odd.join('')) / Math.max(1, count(text))
}

/** The code page in which the sample reads best, with the locale's first among equals. `undefined` where it reads well in none. */
export function guessCodePage(sample: Uint8Array, locale = 'en'): string | undefined {
	const isSpoken = (language: string) => `${locale}-`.startsWith(`${language}-`)
	const own = CODE_PAGES.findLast(({ languages }) => languages.split(' ').some(isSpoken)) ?? CODE_PAGES[0]
	const scores = CODE_PAGES.map((page) => ({ name: page.name, value: score(sample, page) + (page === own ? MARGIN : 0) }))
	const best = scores.reduce((one, other) => other.value > one.value ? other : one)
	return best.value >= MIN_SCORE ? best.name : undefined
}
