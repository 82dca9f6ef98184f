import { byId, FIELDS, ITEMS, LOCALES, patched, Refusal, rowOf } from './rules.js'
import { breaksIndex, settleSlugs } from './slugs.js'

/** The writes of one call, on plain arrays. One that throws may leave the state half-written. */
export class Writes {
  /** Shelves whose children were written, and those that need no further bump. */
  private readonly touched = new Set()
  private readonly bumped = new Set()
  /** Rows that a connect, disconnect or set has bumped, with the version they had. */
  private readonly linked = new Map()

  constructor(
    private readonly state,
    private readonly locale,
  ) {}

  finish() {
    for (const shelf of this.state.shelf) if (this.touched.has(shelf.id) && !this.bumped.has(shelf.id)) shelf.version++
  }

  matching(model, { id, version, ...rest }: any) {
    const hasId = (row) => id === undefined || (id.in ?? [id]).includes(row.id)
    const hasVersion = (row) => version === undefined || version === this.versionRead(row)
    return byId(this.state[model]).filter(
      (row) => hasId(row) && hasVersion(row) && Object.keys(rest).every((key) => row[key] === rest[key]),
    )
  }

  create(model, data) {
    const duplicate = rowOf(this.state, model, data.id) ? ['P2002'] : []
    const shelfId = this.shelfIdIn(data, null, duplicate)
    const [row] = this.createMany(model, [model === 'shelf' ? data : { ...data, shelfId }])
    if (model === 'shelf') this.writeItems(row, data)
    return row
  }

  createMany(model, inputs) {
    const rows = inputs.map(({ id, rank = 0, slug = '', shelfId = null }) => ({
      ...{ id, rank, views: 0, version: 1 },
      ...(model !== 'shelf' && { slug, shelfId, name: {}, body: {} }),
    }))
    this.state[model].push(...rows)
    this.checkConstraints(model, rows)
    if (model === 'shelf') rows.forEach(({ id }) => this.bumped.add(id))
    else
      this.finishItems(
        model,
        rows.map((row, index) => ({ row, data: inputs[index] })),
      )
    return rows
  }

  update(model, { version, ...where }, data, { isLink = false } = {}) {
    const [row] = this.matching(model, where)
    // A new shelf is inserted before the row that is to refer to it is looked for.
    if (!row) throw new Refusal(rowOf(this.state, 'shelf', data.shelf?.create?.id) ? ['P2025', 'P2002'] : ['P2025'])
    if (isIgnored(data)) return Object.assign(row, { views: data.views })
    this.checkVersion(row, version ?? data.version)
    this.bump(model, row, isLink)
    if (model === 'shelf') {
      assignNumbers(row, data)
      this.writeItems(row, data)
    } else {
      const clashes = this.state[model].some((other) => other !== row && other.slug === data.slug)
      this.changeItems(model, [row], { ...data, shelfId: this.shelfIdIn(data, row.shelfId, clashes ? ['P2002'] : []) })
    }
    return row
  }

  updateMany(model, where, data, { isLink = false } = {}) {
    const rows = this.matching(model, where)
    if (isIgnored(data)) return rows.map((row) => Object.assign(row, { views: data.views }))
    for (const row of rows) this.bump(model, row, isLink)
    if (model === 'shelf') rows.forEach((row) => assignNumbers(row, data))
    else this.changeItems(model, rows, data)
    return rows
  }

  upsert(model, where, { create, update }) {
    const { version, ...identity } = where
    return this.matching(model, identity).length > 0 ? this.update(model, where, update) : this.create(model, create)
  }

  delete(model, { version, ...where }, ifMissing = 'P2025') {
    const [row] = this.matching(model, where)
    if (!row) throw new Refusal([ifMissing])
    this.checkVersion(row, version)
    return this.deleteMany(model, where)[0]
  }

  deleteMany(model, where) {
    const { state } = this
    const rows = this.matching(model, where)
    state[model] = state[model].filter((row) => !rows.includes(row))
    for (const row of rows) {
      if (model === 'shelf') for (const item of Object.keys(ITEMS)) this.deleteMany(item, { shelfId: row.id })
      else if (ITEMS[model].bumpsShelf) this.touched.add(row.shelfId)
    }
    for (const slug in state.history) if (!rowOf(state, 'product', state.history[slug])) delete state.history[slug]
    return rows
  }

  private versionRead(row) {
    return this.linked.get(row) ?? row.version
  }

  private checkVersion(row, expectedVersion) {
    const actualVersion = this.versionRead(row)
    if (expectedVersion !== undefined && expectedVersion !== actualVersion)
      throw new Refusal(['VERSION_CONFLICT'], { expectedVersion, actualVersion })
  }

  private checkConstraints(model, rows) {
    const { state } = this
    const codes = rows.flatMap((row) => [
      ...(rowOf(state, model, row.id) !== row || (ITEMS[model] && breaksIndex(state, model, row)) ? ['P2002'] : []),
      ...(row.shelfId && !rowOf(state, 'shelf', row.shelfId) ? ['P2003'] : []),
    ])
    if (codes.length > 0) throw new Refusal(codes)
  }

  private bump(model, row, isLink) {
    if (this.linked.has(row)) return
    if (isLink) this.linked.set(row, row.version)
    if (model === 'shelf') this.bumped.add(row.id)
    row.version++
  }

  private changeItems(model, rows, data) {
    const changes = rows.map((row) => ({ row, data, before: { ...row }, asked: data.slug === '' }))
    for (const row of rows) {
      assignNumbers(row, data)
      row.slug = data.slug ?? ''
      if (data.shelfId !== undefined) row.shelfId = data.shelfId
    }
    this.checkConstraints(model, rows)
    this.finishItems(model, changes)
  }

  private finishItems(model, changes) {
    for (const { row, data, before } of changes) {
      if (ITEMS[model].bumpsShelf) this.touched.add(row.shelfId).add(before?.shelfId)
      for (const field of FIELDS.filter((name) => data[name] !== undefined)) {
        const old = row[field]
        row[field] = patched(old, data[field], this.locale)
        for (const locale of LOCALES.filter((tag) => old[tag] !== row[field][tag])) {
          const values = [old[locale] ?? null, row[field][locale] ?? null]
          this.state.events.push(['translatable.translation-set', model, row.id, field, locale, ...values])
        }
      }
    }
    settleSlugs(this.state, model, changes)
  }

  /** Runs what an item's `data` does to its shelf, and returns the shelf that it is then on. */
  private shelfIdIn({ shelfId, shelf }, current, otherFaults) {
    if (!shelf) return shelfId === undefined ? current : shelfId
    try {
      return this.writeShelf(shelf, current)
    } catch (error) {
      if (error instanceof Refusal) error.codes.push(...otherFaults)
      throw error
    }
  }

  private writeShelf({ connect, connectOrCreate, create, update, upsert }: any, current) {
    if (connect && !rowOf(this.state, 'shelf', connect.id)) throw new Refusal(['P2025'])
    if (connect) return connect.id
    if (create) return this.create('shelf', create).id
    if (connectOrCreate)
      return (rowOf(this.state, 'shelf', connectOrCreate.where.id) ?? this.create('shelf', connectOrCreate.create)).id
    if (update) return this.update('shelf', { id: current ?? 0, ...update.where }, update.data).id
    return upsert ? this.upsert('shelf', { id: current ?? 0 }, upsert).id : null
  }

  /** Runs the nested writes in a shelf's `data`, in the order they are written in. */
  private writeItems({ id: shelfId }, data) {
    for (const [relation, operations] of Object.entries(data)) {
      const model = relation.slice(0, -1)
      if (!ITEMS[model]) continue
      const own = (where) => ({ ...where, shelfId })
      const exists = ({ id }) => rowOf(this.state, model, id)
      const unlink = (id) => this.updateMany(model, own({ id }), { shelfId: null }, { isLink: true })
      const link = (wheres) => {
        if (!wheres.every(exists)) throw new Refusal(['P2018'])
        const rows = byId(wheres.map(exists)).filter((row) => row.shelfId !== shelfId)
        for (const row of rows) this.bump(model, row, true)
        this.changeItems(model, rows, { shelfId })
      }
      const run = {
        create: (item) => this.create(model, own(item)),
        createMany: ({ data }) => this.createMany(model, data.map(own)),
        connectOrCreate: ({ where, create }) => (exists(where) ? link([where]) : run.create(create)),
        disconnect: ({ id }) => unlink(id),
        update: ({ where, data }) => this.update(model, own(where), data),
        updateMany: ({ where, data }) => this.updateMany(model, own(where), data),
        upsert: ({ where, create, update }) => this.upsert(model, own(where), { create: own(create), update }),
        delete: (where) => this.delete(model, own(where), 'P2017'),
        deleteMany: (where) => this.deleteMany(model, own(where)),
      }
      for (const [operation, value] of Object.entries<any>(operations)) {
        if (operation === 'connect') link(value)
        else if (operation === 'create') this.createMany(model, [value].flat().map(own))
        else if (operation !== 'set') [value].flat().forEach(run[operation])
        else {
          unlink({ in: this.state[model].map(({ id }) => id).filter((id) => !value.some((kept) => kept.id === id)) })
          link(value.filter(exists))
        }
      }
    }
  }
}

function isIgnored({ version, views, ...rest }) {
  return views !== undefined && Object.keys(rest).length === 0
}

function assignNumbers(row, { rank = row.rank, views = row.views }) {
  Object.assign(row, { rank, views })
}
