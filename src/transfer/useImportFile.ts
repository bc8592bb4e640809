import type { RecordSchema } from '../records/schema'
import type { Field } from './fields'
import type { Pause } from '../records/pace'
import type { FileError, ImportMessages } from './read/flaws'
import type { Preferences } from './read/settleColumns'
import type { Table } from './read/table'
import type { Review } from './review'
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue'
import { chooseLocale } from '../l10n/getUserLocale'
import { messageOf } from '../nextcloud/values'
import { readProperties } from '../records/schema'
import { importFields } from './fields'
import { load } from './load'
import { createPause, nextPaint } from '../records/pace'

type Choices = Omit<Review, 'conversion'>

interface FileOptions {
	schema?: RecordSchema | null
	rowKey: string
	locale?: string
	messages?: ImportMessages
}

export const loadReader = () => load(import('./dialogReader'))

/** Reads the chosen file, and again after each of the user's choices. The latest choice wins. */
export function useImportFile(options: FileOptions, textKeys: () => readonly string[] = () => []) {
	const file = shallowRef<File>()
	// Frozen, so that Vue does not walk 200,000 rows.
	const review = shallowRef<Readonly<Review>>()
	const isReading = ref(false)
	const failure = ref<string>()
	const fields = computed(() => importFields(options.schema, options.rowKey))
	const locale = computed(() => chooseLocale(options.locale))
	/** Ahead of `review` while rows are converted. */
	let choices: Choices | undefined
	let run: AbortController | undefined

	async function update(choose: (pause: Pause) => Choices | Promise<Choices>): Promise<void> {
		run?.abort()
		run = new AbortController()
		const { signal } = run
		const pause = createPause(signal)
		isReading.value = true
		failure.value = undefined
		try {
			const chosen = choose(pause)
			choices = chosen instanceof Promise ? undefined : chosen
			const next = await chosen
			await pause()
			choices = next
			const { convertTable } = await loadReader()
			const conversion = await convertTable(next.table, next.targets, {
				...next.preferences,
				locale: locale.value,
				rowKey: options.rowKey,
				addsOffset: true,
				textKeys: textKeys(),
				messages: options.messages,
				pause,
			})
			await pause()
			review.value = Object.freeze({ ...next, conversion })
		} catch (error) {
			if (signal.aborted) {
				return
			}
			// A wrong choice of encoding must leave the choice there to be undone.
			choices = review.value
			failure.value = (error as Partial<FileError>).flaw?.describe(options.messages) ?? messageOf(error) ?? ''
		}
		isReading.value = false
	}

	/** With a schema, what it lacks or calls read-only is left out until the user asks for it. */
	async function matchTable(table: Table): Promise<Pick<Choices, 'table' | 'fields' | 'columns' | 'targets' | 'preferences'>> {
		const columns = (await loadReader()).matchColumns(table, fields.value)
		const hasSchema = readProperties(options.schema).length > 0
		const targets = columns.map(({ field, isKnown, repeat }) => {
			const isUnknown = hasSchema && !isKnown
			const isReadOnly = field?.keywords.readOnly === true && field.key !== options.rowKey
			return repeat || isUnknown || isReadOnly ? undefined : field
		})
		return { table, fields: fields.value, columns, targets, preferences: {} }
	}

	const open = (chosen: File, encoding?: string) => update(async (pause) => {
		const { openFile, CODE_PAGE_NAMES } = await loadReader()
		// A workbook or a JSON list is parsed at one go, so the user has to see first that it is being read.
		await nextPaint()
		const opened = await openFile(chosen, { fields: fields.value, locale: locale.value, encoding, pause })
		return { file: chosen, opened, codePages: CODE_PAGE_NAMES, ...await matchTable(opened.best) }
	})

	function chooseFile(chosen: File): void {
		file.value = chosen
		review.value = undefined
		open(chosen)
	}

	/** Changes the latest choices. There are none while a file or a sheet is being opened. */
	function change(apply: (before: Choices) => Choices | Promise<Choices>): void {
		const before = choices
		if (before) {
			update(() => apply(before))
		}
	}

	// By content, since a template may make the same schema anew for each render.
	watch(() => JSON.stringify([fields.value, locale.value]), () => file.value && open(file.value))
	onScopeDispose(() => run?.abort())

	return {
		file,
		review,
		isReading,
		failure,
		chooseFile,
		chooseEncoding: (encoding: string) => open(file.value!, encoding),
		chooseSheet(index: number) {
			const before = review.value!
			update(async () => ({ ...before, ...await matchTable(before.opened.tables[index]) }))
		},
		/** `row` counts from 1, and is 0 for no header. */
		chooseHeader(row: number) {
			const before = review.value!
			update(async (pause) => {
				const { layOutTable } = await loadReader()
				const table = await layOutTable(before.table.sheet, fields.value, pause, row)
				return { ...before, ...await matchTable(table!) }
			})
		},
		/** A field has one column, so another column that had it is left out. */
		chooseTarget: (column: number, field?: Field) => change((before) => {
			const targets = before.targets.map((other) => other?.key === field?.key ? undefined : other)
			targets[column] = field
			return { ...before, targets }
		}),
		prefer: (preferences: Preferences) => change((before) => ({ ...before, preferences: { ...before.preferences, ...preferences } })),
	}
}
