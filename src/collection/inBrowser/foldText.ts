// eslint-disable-next-line no-control-regex -- all of ASCII
const BEYOND_ASCII = /[^\0-\x7f]/

/** Accents, the vowel marks of Hebrew and Arabic, and marks of direction. In other scripts a mark makes another letter. */
const MARKS = /[\u0300-\u036f]|[\u0591-\u05bd\u05c1\u05c2]|[\u064b-\u065f\u0670]|[\u0640\u061c\u00ad\u200e\u200f]/g

/** Letters that Unicode does not take apart, and signs that keyboards type in another form. */
const PLAIN_FORMS: Record<string, string> = {
	ß: 'ss',
	æ: 'ae',
	œ: 'oe',
	ø: 'o',
	đ: 'd',
	ð: 'd',
	ħ: 'h',
	ı: 'i',
	ł: 'l',
	þ: 'th',
	ς: 'σ',
	'’': '\'',
	'−': '-',
}
const SPECIAL = new RegExp(`[${Object.keys(PLAIN_FORMS).join('')}]`, 'g')

/** A text without its case and its accents, for comparing. */
export function foldText(text: string): string {
	if (!BEYOND_ASCII.test(text)) {
		return text.toLowerCase()
	}
	const bare = text.normalize('NFKD').toLowerCase().replace(MARKS, '')
	return BEYOND_ASCII.test(bare) ? bare.replace(SPECIAL, (letter) => PLAIN_FORMS[letter]).normalize('NFC') : bare
}

export const splitWords = (search: string): string[] => foldText(search).split(/\s+/).filter(Boolean)

/** Makes the test of whether a folded text has every word of a search, in any order. */
export function matchWords(search: string): (folded: string) => boolean {
	const words = splitWords(search)
	return (folded) => words.every((word) => folded.includes(word))
}
