const SAMPLE_PX = 32
/** Fainter pixels, out of 255, have lost their colour to rounding. */
const MIN_ALPHA = 64
/** How far a channel may differ within one colour, out of 255. */
const TOLERANCE = 24

const RASTER = /^data:image\/(?!svg)|\.(png|jpe?g|gif|webp|avif|ico)($|[?#])/i

/** `mask`: it has one colour. `unread`: it is from another origin, or broken. */
type Paint = 'mask' | 'own' | 'unread'

const paints = new Map<string, Paint | Promise<Paint>>()

async function readPaint(url: string): Promise<Paint> {
	try {
		const image = Object.assign(new Image(), { src: url })
		await image.decode()
		const context = Object.assign(document.createElement('canvas'), { width: SAMPLE_PX, height: SAMPLE_PX }).getContext('2d')!
		context.drawImage(image, 0, 0, SAMPLE_PX, SAMPLE_PX)
		const { data } = context.getImageData(0, 0, SAMPLE_PX, SAMPLE_PX)
		const first = data.findIndex((alpha, index) => index % 4 === 3 && alpha > MIN_ALPHA) - 3
		const isOneColour = data.every((value, index) => index % 4 === 3 || data[index | 3] <= MIN_ALPHA || Math.abs(value - data[first + index % 4]) <= TOLERANCE)
		return isOneColour ? 'mask' : 'own'
	} catch {
		return 'unread'
	}
}

/**
 * Gives a one-colour SVG the text's colour, whether the box holds it as an image or has it as a class's background.
 * Its pixels decide, so no SVG is ever put into the page, where it could run script.
 */
export async function tintIcon(box: HTMLElement): Promise<void> {
	// After the menu is placed, when styles are known anyway.
	const url = box.querySelector('img')?.src ?? (await 0, getComputedStyle(box).backgroundImage).match(/^url\("(.*)"\)$/)?.[1].replace(/\\(.)/g, '$1')
	if (url && !RASTER.test(url)) {
		let paint = paints.get(url) ?? readPaint(url)
		if (typeof paint !== 'string') {
			paints.set(url, paint)
			box.dataset.paint = 'pending'
			paints.set(url, paint = await paint)
		}
		box.style.setProperty('--cn-icon', `url(${JSON.stringify(url)})`)
		box.dataset.paint = paint
	}
}
