const SPACE = /[ \t\r\n]*/y
// eslint-disable-next-line no-control-regex
const STRING = /"[^"\\\0-\x1F]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1F]*)*"/
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/
const TOKEN = new RegExp(`[[\\]{}:,]|${STRING.source}|${NUMBER.source}|true|false|null`, 'y')

type Expected = 'value' | 'key' | 'colon' | 'comma'

/** Where a text stops being JSON: its length if it only ends too early. Each browser words that otherwise, and Safari gives no place. */
export function findJsonFault(text: string): number {
	const closers: string[] = []
	let expected: Expected = 'value'
	let previous = ''
	let at = 0

	/** What may follow a token, or nothing where the token does not belong. */
	function step(token: string): Expected | undefined {
		if (token === ']' || token === '}') {
			const mayClose = expected === 'comma' || previous === '[' || previous === '{'
			return mayClose && closers.pop() === token ? 'comma' : undefined
		}
		switch (expected) {
		case 'key':
			return token[0] === '"' ? 'colon' : undefined
		case 'colon':
			return token === ':' ? 'value' : undefined
		case 'comma':
			if (token !== ',' || closers.length === 0) {
				return undefined
			}
			return closers.at(-1) === '}' ? 'key' : 'value'
		default:
			if (token === '[' || token === '{') {
				closers.push(token === '[' ? ']' : '}')
				return token === '[' ? 'value' : 'key'
			}
			return token === ',' || token === ':' ? undefined : 'comma'
		}
	}

	for (;;) {
		SPACE.lastIndex = at
		at += SPACE.exec(text)![0].length
		TOKEN.lastIndex = at
		const token = TOKEN.exec(text)?.[0]
		const next: Expected | undefined = token === undefined ? undefined : step(token)
		if (token === undefined || next === undefined) {
			return at
		}
		expected = next
		previous = token
		at += token.length
	}
}
