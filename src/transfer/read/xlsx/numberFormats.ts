// In a workbook, dates, times and many codes are numbers with a format.
import type { WorkBook } from '@e965/xlsx'
import type { Cell } from '../cells'
import { SSF } from '@e965/xlsx'
import { pad } from '../../../records/wallClock'
import { DAY_MS, FIRST_SURE_DAY, UNIX_EPOCH_DAY } from '../../notation'
import { FormattedNumber, Marked } from '../cells'

export type NumberReader = (value: number) => Cell

/** Workbooks from old Macs count from 1904. */
const DAYS_TO_1904 = 1462
/** 1582-10-15, where the calendar starts. LibreOffice counts back from 1900, where Excel has no dates. */
const FIRST_DAY = -115_858
const LAST_DAY = 2_958_465
const HOUR_MS = 3_600_000

/** Text, padding, colours and conditions: all in a format that stands for no part of the value. */
const DECORATION = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi

/** A whole number with leading zeros, or with its digits in groups of the format's own: a postcode, a telephone number. */
const CODE = /^[^.,%/?E]*(0[0#]|[0#][^0#.,%/?E]+[0#])[^.,%/?E]*$/

/** Turns a workbook's count of days into the count since 1899-12-30. */
function countDays(value: number, { Workbook, Props }: WorkBook): number {
	if (Workbook?.WBProps?.date1904) {
		return value + DAYS_TO_1904
	}
	const isBeforeExcelsLeapDay = value >= 0 && value < FIRST_SURE_DAY - 1 && !Props?.Application?.startsWith('LibreOffice')
	return isBeforeExcelsLeapDay ? value + 1 : value
}

function createDateReader(format: string, codes: string, workbook: WorkBook): NumberReader {
	const isDuration = codes.includes('[')
	const hasClock = isDuration || /[hs]/i.test(codes)
	const hasDay = /[dy]/i.test(codes) || !hasClock
	const zone = /" ?(Z|[+-]\d\d:\d\d)"/.exec(format.replace(/\\(.)/g, '"$1"').replaceAll('""', ''))?.[1] ?? ''
	const step = /s\]?\.0/i.test(codes) ? 1 : 1000
	const toMilliseconds = (days: number) => Math.round(days * DAY_MS / step) * step
	const toIso = (milliseconds: number) => new Date(milliseconds).toISOString().slice(0, step === 1 ? 23 : 19)

	function readClock(value: number): string {
		const milliseconds = toMilliseconds(Math.abs(value))
		const hours = Math.floor(milliseconds / HOUR_MS)
		const sign = value < 0 && milliseconds > 0 ? '-' : ''
		return sign + pad(isDuration ? hours : hours % 24) + toIso(milliseconds).slice(13)
	}

	return (value) => {
		if (value < FIRST_DAY || value > LAST_DAY) {
			return value
		}
		// A formula that points at an empty cell gives 0, which Excel shows as day 0 of 1900.
		if (hasDay && value === 0 && !workbook.Workbook?.WBProps?.date1904) {
			return undefined
		}
		// A built-in format may be a date in Japan and a time in China, so the value has a say.
		if (isDuration || (hasDay ? !hasClock && value > 0 && value < 1 : value < 1)) {
			return new Marked('date', readClock(value))
		}
		const iso = toIso(toMilliseconds(countDays(value, workbook) - UNIX_EPOCH_DAY))
		return new Marked('date', hasClock || !iso.endsWith('T00:00:00') ? iso + zone : iso.slice(0, 10))
	}
}

const significantDigits = (text: string) => text.replace(/\D/g, '').replace(/^0+|0+$/g, '')

/** What the cell shows, but without thousands separators, which depend on the viewer. `undefined` where the format hides digits. */
function show(format: string, value: number): string | undefined {
	try {
		const shown: string = SSF.format(format.replace(/([#0]),(?=[#0])/g, '$1'), value).trim()
		return significantDigits(shown).includes(significantDigits(value.toPrecision(15))) && /\d/.test(shown) ? shown : undefined
	} catch {
		return undefined
	}
}

export function createNumberReader(format: string, workbook: WorkBook): NumberReader {
	const [codes] = format.replace(DECORATION, '').split(';')
	if (/[dyhms]/i.test(codes)) {
		return createDateReader(format, codes, workbook)
	}
	if (['', 'General', '0', '@'].includes(format) || /E[+-]|\?\//i.test(codes)) {
		return (value) => value
	}
	const [outline] = format.replace(DECORATION, ' ').split(';')
	// Some programs write the thousands separator of their language into the format.
	const isCode = CODE.test(outline) && !/#\s+##[#0]/.test(outline)
	const showValue = (value: number) => show(format, value)
	return (value) => new FormattedNumber(value, showValue, isCode && Number.isSafeInteger(value) && value >= 0)
}
