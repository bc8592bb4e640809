import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const ROOT = join(__dirname, '../../..')
const read = (...path) => readFileSync(join(ROOT, ...path), 'utf8')

it('the source imports nothing that Vue\'s entry for Node lacks, since Vitest loads that one', () => {
	const offered = read('node_modules/vue/dist/vue.runtime.mjs').replace(/\/\/.*/g, '').match(/\w+/g)
	const imported = readdirSync(join(ROOT, 'src'), { recursive: true })
		.filter((file) => /\.(ts|vue)$/.test(file) && !file.startsWith(join('menu', 'vue3')))
		.flatMap((file) => [...read('src', file).matchAll(/import (?:\w+, )?\{([^}]*)\} from 'vue'/g)])
		.flatMap(([, names]) => names.split(',').map((name) => name.trim().split(' ')[0]))
	expect(imported).toContain('computed')
	expect(imported.filter((name) => name && name !== 'type' && !offered.includes(name))).toEqual([])
})
