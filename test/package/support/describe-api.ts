import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'

const printer = ts.createPrinter({ removeComments: true })

const statementOf = (node: ts.Node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node)

/** Leaves out what may change freely: comments, private members, and the file that a declaration is in. */
function print(statement: ts.Node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/^ +private (?!constructor).*\n/gm, '')
    .replace(/import\(["']\.[^)]*\)\./g, '')
}

/** The declarations that each entry point of an unpacked package exports, and then those that they refer to. */
export function describeApi(folder, condition: 'import' | 'require') {
  const { name, exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const entries = Object.keys(exports)
    .filter((path) => exports[path][condition])
    .map((path) => ({ title: name + path.slice(1), file: join(folder, exports[path][condition].types) }))
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  )
  const checker = program.getTypeChecker()

  const statementsOf = (symbol?: ts.Symbol) =>
    ((symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations ?? [])
      .map(statementOf)
      .filter((node) => node.parent && ts.isSourceFile(node.parent))
      .filter((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()))
      .filter((node) => !program.isSourceFileFromExternalLibrary(node.getSourceFile()))

  const reached = new Set<ts.Node>()
  const sections = entries.map(({ title, file }) => {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    const lines = symbols
      .sort((a, b) => a.name.localeCompare(b.name, 'en'))
      .map((symbol) => {
        const statements = statementsOf(symbol)
        for (const statement of statements) reached.add(statement)
        const typeOnly = symbol.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)
        return [`// ${typeOnly ? 'type ' : ''}${symbol.name}`, ...statements.map(print)].join('\n')
      })
    return [`# ${title}`, ...lines]
  })

  const exported = reached.size
  const visit = (node: ts.Node) => {
    if (ts.isIdentifier(node)) for (const found of statementsOf(checker.getSymbolAtLocation(node))) reached.add(found)
    node.forEachChild(visit)
  }
  for (const statement of reached) visit(statement)
  const referred = [...reached].slice(exported).map(print).sort()

  return `${[...sections.flat(), '# Not exported, but part of the above', ...referred].join('\n\n')}\n`
}
