import { Refusal } from './Refusal.mjs'

/** @typedef {{ id: number, title: string, category: string, favourite: boolean, modified: number, content: string }} Note */

const TOPICS = ['Crème brûlée', 'Bicycle repair', 'Reading list', 'Trip to Málaga', 'Garden plan', 'Meeting', 'Packing list']
const CATEGORIES = ['Home', 'Work', 'Ideas', 'Travel', 'Recipes']
const FIRST_SECOND = Date.UTC(2024, 0, 1, 8) / 1000

/** @return {Note[]} */
function seedNotes() {
	return Array.from({ length: 2000 }, (_, index) => ({
		id: index + 1,
		title: `${TOPICS[index % TOPICS.length]} ${Math.floor(index / TOPICS.length) + 1}`,
		category: CATEGORIES[index * index % 11 % CATEGORIES.length],
		favourite: index % 9 === 0,
		modified: FIRST_SECOND + index * 31_007,
		content: '',
	}))
}

/** @param {Record<string, unknown>} input as for most Nextcloud controllers, every text must be there, even an empty one */
function readValues({ title, category, content, favourite }) {
	if (typeof title !== 'string' || typeof category !== 'string' || typeof content !== 'string') {
		throw new Refusal(400, 'A note needs a title, a category and its content.')
	}
	return { title, category, content, favourite: favourite === true, modified: Math.floor(Date.now() / 1000) }
}

/** Notes in memory. Their list takes no parameters. */
export function createNotes() {
	let notes = seedNotes()
	let lastId = notes.length

	/** @param {string} id as it stands in the address */
	function find(id) {
		const note = notes.find((candidate) => String(candidate.id) === id)
		if (!note) {
			throw new Refusal(404, 'There is no such note.')
		}
		return note
	}

	return {
		find,
		list: () => notes,
		/** @param {Record<string, unknown>} input the new note's fields */
		create(input) {
			const note = { id: ++lastId, ...readValues(input) }
			notes.unshift(note)
			return note
		},
		/** @type {(id: string, input: Record<string, unknown>) => Note} */
		update: (id, input) => Object.assign(find(id), readValues(input)),
		/** @param {string} id which note */
		remove(id) {
			const note = find(id)
			notes = notes.filter((other) => other !== note)
		},
	}
}
