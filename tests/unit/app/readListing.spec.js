import './support/environment.js'
import { parseXML } from 'webdav'
import { readListing } from '../../../src/app/dav/readListing.ts'
import { entry, listing } from './support/replies.js'

const APPS_PROPERTIES = `<d:getetag>&quot;0a1&quot;</d:getetag><oc:owner-id>007</oc:owner-id><nc:note> R&amp;D </nc:note><x1:ratio xmlns:x1="urn:x">-1.5</x1:ratio>
<oc:share-types><oc:share-type>0</oc:share-type><oc:share-type>3</oc:share-type><oc:share-type>4</oc:share-type></oc:share-types>
<nc:system-tags><nc:system-tag oc:id="1" nc:color="">2026</nc:system-tag><nc:system-tag oc:id="2"/></nc:system-tags>
<nc:sharees><nc:sharee><nc:id>you</nc:id><nc:type>0</nc:type></nc:sharee></nc:sharees>`

const { body } = listing('/a/', [entry('/a/ 50% #1.txt').replace('</d:prop>', `${APPS_PROPERTIES}</d:prop>`), entry('/a/b/')])

it('reads properties as the WebDAV client does', async () => {
	const stats = readListing(body, '/a')
	expect(stats.map(({ props }) => props)).toEqual((await parseXML(body)).multistatus.response.map(({ propstat }) => propstat.prop))
	expect(stats).toMatchObject([
		{ filename: '/files/R&D user/a', type: 'directory' },
		{ filename: '/files/R&D user/a/ 50% #1.txt', basename: ' 50% #1.txt', type: 'file', mime: 'text/plain', etag: '0a1' },
		{ basename: 'b', type: 'directory' },
	])
})

it.each([['nothing', ''], ['a web page', '<html><body>Log in</body></html>'], ['a reply that breaks off', body.slice(0, -200)]])('finds no listing in %s', (_, xml) => {
	expect(readListing(xml, '/a')).toEqual([])
})
