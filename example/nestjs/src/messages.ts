import type { MessageCatalog } from 'prisma-behaviors'

export const fr: MessageCatalog = {
  messages: {
    VERSION_CONFLICT: ['Quelqu’un a modifié ce {model}. Rechargez-le.', 'Cette version est périmée.'],
    VERSION_REQUIRED: 'Indiquez la version du {model} dans l’en-tête If-Match.',
    UNIQUE_VIOLATION: 'Un autre {model} a déjà cette {field}.',
    NOT_FOUND: 'Ce {model} est introuvable.',
    IS_TRANSLATIONS: 'Le champ {field} doit associer un texte à chaque langue.',
    IS_TRANSLATIONS_REQUIRED: 'Le champ {field} doit avoir un texte en : {required}.',
  },
  models: { Product: 'produit' },
  fields: { name: 'nom', 'Product.slug': 'adresse' },
}
