import type { Db } from '../db.js'

export async function seed(db: Db): Promise<void> {
  if ((await db.product.count()) > 0) return
  await db.product.createMany({
    data: [
      {
        name: { en: 'Laptop', fr: 'Ordinateur portable', de: 'Notebook' },
        description: { en: 'Thin and light', fr: 'Fin et léger' },
        priceCents: 99900,
      },
      { name: { en: 'Monitor', fr: 'Écran', de: 'Bildschirm' }, priceCents: 24900 },
      { name: { en: 'Keyboard', fr: 'Clavier', de: 'Tastatur' }, priceCents: 5900 },
      { name: { en: 'Webcam' }, priceCents: 3900 },
    ],
  })
}
