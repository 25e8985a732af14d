// The package in a browser, or wherever there is no Node.
import { rendererWith, type Render } from './src/library/render.ts'

export * from './portable.ts'

export const render: Render = rendererWith(async () => (await import('./src/draw/browser-tools.ts')).browserTools())
