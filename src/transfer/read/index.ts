// What the import dialog loads when its first file is chosen.
export { writeFailedRows } from '../write/writeFailedRows'
export { convertTable } from './convertTable'
export { CODE_PAGE_NAMES } from './guessCodePage'
export { matchColumns } from './matchColumns'
export { openFile } from './openFile'
