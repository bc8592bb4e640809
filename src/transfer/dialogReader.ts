// What the import dialog loads when its first file is chosen.
export { convertTable } from './read/convertTable'
export { CODE_PAGE_NAMES } from './read/guessCodePage'
export { matchColumns } from './read/matchColumns'
export { layOutTable, openFile } from './read/openFile'
export { writeFailedRows } from './write/writeFailedRows'
