import type { Field } from './fields'
import type { Conversion } from './read/convertTable'
import type { ColumnMatch } from './read/matchColumns'
import type { OpenedFile } from './read/openFile'
import type { Preferences } from './read/settleColumns'
import type { Table } from './read/table'

/** A file with the user's choices, and the records that these give. */
export interface Review {
	file: File
	opened: OpenedFile
	codePages: string[]
	table: Table
	/** What a column may go to. */
	fields: Field[]
	columns: ColumnMatch[]
	/** The field of each column, or nothing where it is left out. */
	targets: (Field | undefined)[]
	preferences: Preferences
	conversion: Conversion
}
