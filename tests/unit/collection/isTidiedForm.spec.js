import { isTidiedForm } from '../../../src/collection/changes/isTidiedForm.ts'

it.each([
	[' A  b\r\nc ', 'A b\nc'],
	['Ada@Example.org', 'ada@example.org'],
	['https://example.org', 'https://example.org/'],
	['', null],
	[null, 0],
	[false, null],
	[12.5, '12.50'],
	[true, '1'],
	['2026-07-01T09:30:00+02:00', '2026-07-01 07:30:00'],
	['2026-07-01', '2026-07-01T00:00:00+02:00'],
	['09:30:00', '09:30'],
	[['b', 'a', 'a'], ['a', 'b']],
	[7, { id: 7, name: 'Seven' }],
	[{ city: 'Delft ' }, { city: 'Delft', id: 1 }],
])('%j may be stored as %j', (sent, stored) => expect(isTidiedForm(sent, stored)).toBe(true))

it.each([
	['Survey', ''],
	['A long title', 'A long'],
	['a/b', 'ab'],
	['', 'Old'],
	[0, null],
	[12.5, 12],
	[false, true],
	['2026-07-01T09:30:00+02:00', '2026-07-01T09:30:00+00:00'],
	[['a', 'b'], ['a']],
	[['a'], ['a', 'b']],
	[{ city: 'Delft' }, { city: 'Gouda' }],
	['9007199254740993', '9007199254740992'],
])('%j was not stored if the reply has %j', (sent, stored) => expect(isTidiedForm(sent, stored)).toBe(false))

test('an address may gain a scheme, but not another one', () => {
	expect(['example.org', 'https://example.org'].map((sent) => isTidiedForm(sent, 'http://example.org/'))).toEqual([true, false])
})
