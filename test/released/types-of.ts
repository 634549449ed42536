// The types that a module exports, as plain data, so that two modules can be compared place by place.
import ts from "typescript";

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: ["node"],
};

/** Types that refer to themselves end here. */
const DEEPEST = 8;

function describerOf(checker) {
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const membersOf = (type, inner) => [
    ...type.getProperties().map((property) => {
      const mark = property.flags & ts.SymbolFlags.Optional ? "?" : "";
      return [property.name + mark, inner(typeOf(property))];
    }),
    ...checker.getIndexInfosOfType(type).map((index) => ["[key]", inner(index.type)]),
  ];

  function describe(type, depth = 0) {
    if (depth > DEEPEST) return "…";
    const inner = (part) => describe(part, depth + 1);
    if (type.isUnion()) {
      const options = type.types.map((option) => describe(option, depth));
      const sorted = (all) =>
        all.sort((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));
      const words = sorted(options.filter((option) => typeof option === "string")).join(" | ");
      const others = sorted(options.filter((option) => typeof option !== "string"));
      return others.length ? { words, others } : words;
    }
    const isObject = type.flags & ts.TypeFlags.Object || type.isIntersection();
    if (!isObject || type.types?.some((part) => part.flags & ts.TypeFlags.String)) {
      return checker.typeToString(type);
    }
    const resolver = type.getProperty("~types");
    if (resolver)
      return Object.fromEntries(membersOf(typeOf(resolver), (part) => describe(part, depth)));
    if (checker.isTupleType(type)) return checker.getTypeArguments(type).map(inner);
    if (checker.isArrayType(type)) return { "[]": inner(checker.getTypeArguments(type)[0]) };
    const isBuiltIn = type.symbol?.declarations?.some(
      (place) =>
        /node_modules/.test(place.getSourceFile().fileName) && ts.isInterfaceDeclaration(place),
    );
    return isBuiltIn ? type.symbol.name : Object.fromEntries(membersOf(type, inner));
  }
  return describe;
}

/** Compiles modules against today's build. For each it gives the compiler's `errors`, and the `types` of its exports. */
export function compiled(files) {
  const program = ts.createProgram(files, OPTIONS);
  const checker = program.getTypeChecker();
  const describe = describerOf(checker);
  const exportsOf = (source) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(source)).flatMap((given) => {
      const symbol = given.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(given) : given;
      const { Value, TypeAlias, Interface } = ts.SymbolFlags;
      return [
        symbol.flags & Value && [given.name, describe(checker.getTypeOfSymbol(symbol))],
        symbol.flags & (TypeAlias | Interface) && [
          `type ${given.name}`,
          describe(checker.getDeclaredTypeOfSymbol(symbol)),
        ],
      ].filter(Boolean);
    });
  return new Map(
    files.map((file) => {
      const source = program.getSourceFile(file);
      const errors = [
        ...program.getSyntacticDiagnostics(source),
        ...program.getSemanticDiagnostics(source),
      ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
      return [file, { errors, types: Object.fromEntries(exportsOf(source)) }];
    }),
  );
}
