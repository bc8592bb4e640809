import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { writeReference } from '../../../scripts/reference/writeReference.js'

const root = join(__dirname, '../../..')
const pages = ['README.md', ...readdirSync(join(root, 'docs')).filter((file) => file.endsWith('.md')).map((file) => `docs/${file}`)]

const read = (page) => readFileSync(join(root, page), 'utf8')
const withoutCode = (page) => read(page).replace(/^```[^]*?^```/gm, '')

/** As GitHub makes them from headings. */
const anchorsOf = (page) => Array.from(withoutCode(page).matchAll(/^#+ (.+)/gm), ([, heading]) => {
	return heading.toLowerCase().replace(/[^\p{L}\d _-]/gu, '').replaceAll(' ', '-')
})

function linksOf(page) {
	const links = Array.from(withoutCode(page).matchAll(/\]\(([^)]+)\)|<img src="([^"]+)"/g), ([, link, image]) => link ?? image)
	return links.filter((link) => !/^https?:/.test(link)).map((link) => {
		const [file, anchor] = link.split('#')
		return { link, anchor, target: file ? join(dirname(page), file).replaceAll('\\', '/') : page }
	})
}

test.each(pages)('every link of %s leads to a file and a heading', (page) => {
	const isBroken = ({ target, anchor }) => !existsSync(join(root, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor))
	expect(linksOf(page).filter(isBroken).map(({ link }) => link)).toEqual([])
})

test('the README links every page', () => {
	const linked = linksOf('README.md').map(({ target }) => target)
	expect(pages.slice(1).filter((page) => !linked.includes(page))).toEqual([])
})

test('the reference is current: `npm run reference` renews it', () => {
	expect(read('docs/reference.md')).toBe(writeReference())
})
