const { constants, deflateRawSync } = require('node:zlib')
const { expect, test } = require('../support/test.js')
const { openUnderPolicy } = require('./support.js')

/** A ZIP archive of one deflated file, which claims to unpack to ten bytes. */
function understatedZip(name, packed) {
	const header = (signature, length, at) => {
		const bytes = Buffer.alloc(length)
		bytes.write(signature)
		bytes.writeUInt16LE(8, at)
		bytes.writeUInt32LE(packed.length, at + 10)
		bytes.writeUInt32LE(10, at + 14)
		bytes.writeUInt16LE(name.length, at + 18)
		return Buffer.concat([bytes, Buffer.from(name)])
	}
	const local = header('PK\x03\x04', 30, 8)
	const end = Buffer.alloc(22)
	end.write('PK\x05\x06')
	end.writeUInt16LE(1, 8)
	end.writeUInt32LE(local.length + packed.length, 16)
	return Buffer.concat([local, packed, header('PK\x01\x02', 46, 10), end])
}

test.beforeEach(({ page }) => openUnderPolicy(page, '/harness.html'))

test('large files are written and read where neither workers nor eval are allowed', async ({ page }) => {
	test.slow()
	const outcomes = await page.evaluate(async () => {
		const records = Array.from({ length: 200_000 }, (_, index) => ({ id: index, name: `Zoë ${index}`, note: 'x'.repeat(250) }))
		const outcomes = []
		for (const [format, count] of [['csv', 200_000], ['excel', 20_000]]) {
			const file = await window.lib.writeRecords(records.slice(0, count), { format })
			const read = await window.lib.readRecords(file)
			outcomes.push([read.records.length, read.records.at(-1).name, file.size > 50 * 2 ** 20])
		}
		return outcomes
	})
	expect(outcomes).toEqual([[200_000, 'Zoë 199999', true], [20_000, 'Zoë 19999', false]])
})

test('too many rows are refused, and so is a workbook that understates its size', async ({ page }) => {
	const bomb = understatedZip('xl/workbook.xml', deflateRawSync(Buffer.alloc(301 * 2 ** 20), { strategy: constants.Z_RLE })).toString('base64')
	const messages = await page.evaluate((bomb) => Promise.all([`name\n${'a\n'.repeat(500_001)}`, Uint8Array.from(atob(bomb), (byte) => byte.charCodeAt(0))]
		.map((content) => window.lib.readRecords(new Blob([content])).catch(({ message }) => message))), bomb)
	expect(messages).toEqual([expect.stringContaining('more than 500,000 rows'), expect.stringContaining('larger than 300 MB when unpacked')])
})
