import type { Ref } from 'vue'
import type { Cells } from '../../collection/inBrowser/cells'
import type { Row } from '../../records/types'
import type { CellFormatter, CellTexts } from '../../table/model/createCellFormatter'
import type { ResolvedColumn } from '../../table/model/types'
import type { PageProps } from '../pageProps'
import type { RelatedNames } from './useRelatedNames'
import { computed } from 'vue'
import { getUserLocale } from '../../l10n/getUserLocale'
import { t } from '../../l10n/library'
import { getValue } from '../../records/fields'
import { readProperties } from '../../records/schema'
import { isEqual } from '../../records/values'
import { createCellFormatter } from '../../table/model/createCellFormatter'
import { describeValue } from '../../table/model/describeValue'
import { layOutColumns } from '../../table/model/layOutColumns'
import { showsOwnText } from '../../table/model/readCell'
import { sortRows } from '../../table/model/sortRows'

interface Looks {
	columns: readonly ResolvedColumn[]
	/** The schema's properties, for those that have no column. */
	fields: readonly ResolvedColumn[]
	texts: CellTexts
	locale?: string
	relatedKeys: readonly string[]
}

const AS_TEXT = { type: 'string' }

/** The texts of a moment in each month, at hours all round the clock. */
function listDateWords(format: CellFormatter): string {
	const moments = Array.from({ length: 24 }, (_, index) => new Date(2024, 0, 1 + index * 15, index))
	return moments.map((moment) => format(moment, {})).join(' ')
}

function createCells({ columns, fields, texts, locale, relatedKeys }: Looks, names: RelatedNames): Cells {
	const format = createCellFormatter(locale, texts)
	const byKey = new Map([...fields, ...columns].map((column) => [column.key, column]))
	const columnOf = (key: string) => byKey.get(key) ?? { key }
	const related = new Set(relatedKeys)

	return {
		keys: columns.length > 0 ? columns.map(({ key }) => key) : undefined,
		namedKeys: new Set([...related, ...columns.filter((column) => !showsOwnText(column)).map(({ key }) => key)]),
		get dateWords() {
			return listDateWords(format)
		},
		show: (value, key) => related.has(key) ? format(names.replace(key, value), AS_TEXT) : format(value, columnOf(key)),
		sort(records, { key, order }) {
			if (!related.has(key)) {
				return sortRows(records, { column: columnOf(key), order, locale, format })
			}
			const named = records.map((record): Row => ({ name: names.replace(key, getValue(record, key)) }))
			return sortRows(named, { column: { key: 'name', ...AS_TEXT }, order, locale, format })
		},
		load: names.load,
	}
}

/** The texts and the order of the table's cells, for the search that the browser does. They stay the same while the columns do. */
export function useCells(props: PageProps, columns: Readonly<Ref<readonly ResolvedColumn[]>>, names: RelatedNames) {
	let last: { looks: Looks, cells: Cells } | undefined

	return computed(() => {
		const looks: Looks = {
			columns: layOutColumns(columns.value, [], props.rowKey),
			fields: readProperties(props.schema).map((property) => ({ key: property.key, ...describeValue(property) })),
			texts: { yes: props.yesText ?? t('Yes'), no: props.noText ?? t('No'), missing: props.missingText },
			locale: getUserLocale(),
			relatedKeys: Object.keys(props.relations ?? {}),
		}
		if (!last || !isEqual(last.looks, looks)) {
			last = { looks, cells: createCells(looks, names) }
		}
		return last.cells
	})
}
