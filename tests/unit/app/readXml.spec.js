import './support/environment.js'
import fc from 'fast-check'
import { parseXML } from 'webdav'
import { readXml } from '../../../src/app/dav/readXml.ts'

const PROPERTIES = `<d:resourcetype><d:collection/></d:resourcetype><d:getetag>&quot;0a1&quot;</d:getetag><oc:owner-id>007</oc:owner-id>
<nc:note> R&amp;D &amp;lt;
next line </nc:note><x1:ratio xmlns:x1="urn:x">-1.5</x1:ratio><plain xmlns="urn:y"/><nc:mount-type></nc:mount-type><nc:hidden>false</nc:hidden>
<oc:share-types><oc:share-type>0</oc:share-type><oc:share-type>3</oc:share-type><oc:share-type>4</oc:share-type></oc:share-types>
<nc:system-tags><nc:system-tag oc:id="1" nc:color='a>b&amp;c'>2026</nc:system-tag><nc:system-tag oc:id="2" /></nc:system-tags>
<!-- <nc:gone/> --><nc:raw><![CDATA[<b>&</b>]]></nc:raw><nc:sharees><nc:sharee><nc:id>you</nc:id><nc:type>0</nc:type></nc:sharee></nc:sharees>`

const REPLY = `<?xml version="1.0"?>
<d:multistatus xmlns:d="DAV:" xmlns:oc="urn:oc" xmlns:nc="urn:nc"><d:response><d:href>/a</d:href><d:propstat><d:prop>${PROPERTIES}</d:prop></d:propstat></d:response></d:multistatus>`

it('gives properties the shapes that the WebDAV client does', async () => {
	const [{ propstat }] = (await parseXML(REPLY)).multistatus.response
	expect(Object.keys(propstat.prop)).toHaveLength(12)
	expect(readXml(REPLY).multistatus.response.propstat).toEqual(propstat)
})

it('reads back any text, and keeps what only looks like a number', () => {
	const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
	fc.assert(fc.property(fc.oneof(fc.fullUnicodeString(), fc.string()), (text) => {
		expect(String(readXml(`<a>${escape(text)}</a>`).a)).toBe(text.trim())
	}), { seed: 1 })
	expect(readXml('<a><b>1.10</b><b>1e3</b><b>9007199254740993</b><b>&#x1F600;</b><constructor/></a>').a).toEqual({ b: ['1.10', '1e3', '9007199254740993', '😀'], constructor: '' })
})

it('refuses a reply that breaks off anywhere', () => {
	for (let length = 0; length < REPLY.length; length++) {
		expect(() => readXml(REPLY.slice(0, length))).toThrow(SyntaxError)
	}
})

it.each(['<a><b></a></b>', '<d:a></e:a>', '<a/></a>'])('refuses %s', (xml) => {
	expect(() => readXml(xml)).toThrow(SyntaxError)
})
