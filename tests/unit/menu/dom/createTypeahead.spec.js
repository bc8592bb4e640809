import { createTypeahead } from '../../../../src/menu/dom/createTypeahead.ts'

const LABELS = ['Copy', 'Cut', 'Éditer', 'Øvrig', 'U\u0308bersicht', 'Łącze']

function type(text, pause = 100) {
	const typeahead = createTypeahead()
	return LABELS[[...text].reduce((current, character, index) => typeahead(character, LABELS, current, 1000 + index * pause), -1)]
}

test.each([['c', 'Copy'], ['cu', 'Cut'], ['cc', 'Cut'], ['ccc', 'Copy'], ['ED', 'Éditer'], ['é', 'Éditer'], ['ov', 'Øvrig'], ['ub', 'U\u0308bersicht'], ['lac', 'Łącze'], ['x', undefined]])('%s finds %s', (text, label) => {
	expect(type(text)).toBe(label)
})

test('a pause starts a new word', () => {
	expect(type('co', 701)).toBe('Øvrig')
})
