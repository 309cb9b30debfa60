// Asks the compiler for the types of a build's exports, and writes them as plain data.
//
// The data holds only what a program can depend on. An exported type is referred to by its name, and is
// described once. A type that is not exported is written out in place, so its name may change. Private and
// protected members, parameter names and comments are left out.
import {
  API,
  ModifierFlags,
  ModuleKind,
  ObjectFlags,
  ScriptTarget,
  SymbolFlags,
  TypeFlags,
} from "typescript/sync";

/**
 * - A string is a primitive, a literal, or a named type such as `Promise<void>`.
 * - A list is a union.
 * - A mapping is an object's members, or a signature's arguments and result. A key that ends in `?` is
 *   optional. The keys `()` and `new()` hold a list of overloads. The key `is` names a generic type whose
 *   arguments follow.
 */
export type Shape = string | Shape[] | { [key: string]: Shape };

/** By specifier, then by `class NAME`, `type NAME` or `value NAME`. */
export type Shapes = Record<string, Record<string, Shape>>;

const COMPILER_OPTIONS = {
  strict: true,
  skipLibCheck: true,
  module: ModuleKind.NodeNext,
  target: ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts", "lib.esnext.disposable.d.ts", "lib.dom.d.ts"],
};

const isText = (shape: Shape): shape is string => typeof shape === "string";
const isFromLibrary = (declaration): boolean =>
  /\/node_modules\/|\/lib\.[\w.]+\.d\.ts$/.test(declaration.path);

function generic(name: string, typeArguments: Shape[]): Shape {
  if (typeArguments.length === 0) return name;
  if (typeArguments.every(isText)) return `${name}<${typeArguments.join(", ")}>`;
  return { is: name, ...Object.fromEntries(typeArguments.map((shape, index) => [`<${index + 1}>`, shape])) };
}

class ShapeWriter {
  readonly #checker;
  /** The names of the exported types, by symbol. */
  readonly #names = new Map();
  /** The type parameters in scope. Each is written as its place in this list: T1, T2… */
  #typeParameters = [];
  /** The types that are being written out, to end a recursion. */
  readonly #open = new Set();

  constructor(checker) {
    this.#checker = checker;
  }

  /** Lets other types refer to this one by name. Two entry points may export different types of one name. */
  addName(symbol, name: string, specifier: string): void {
    if (this.#names.has(symbol)) return;
    const isTaken = [...this.#names.values()].includes(name);
    this.#names.set(symbol, isTaken ? `${specifier}.${name}` : name);
  }

  declaredType(symbol): Shape {
    const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
    const declared = symbol.declarations.flatMap((handle) => [...(handle.resolve().typeParameters ?? [])]);
    const typeParameters = declared.map((node) => this.#checker.getTypeAtLocation(node));
    return this.#withTypeParameters(typeParameters, () => {
      const shape = this.#reference(type, symbol) ?? this.#structure(type);
      if (typeParameters.length === 0) return shape;
      return { ...this.#typeParameterList(typeParameters), definition: shape };
    });
  }

  shape(type): Shape {
    return this.#reference(type) ?? this.#structure(type);
  }

  #withTypeParameters(added, write: () => Shape): Shape {
    const outer = this.#typeParameters;
    this.#typeParameters = [...outer, ...added];
    const shape = write();
    this.#typeParameters = outer;
    return shape;
  }

  /** Each type parameter's constraint. One that has a default is optional. */
  #typeParameterList(typeParameters): Record<string, Shape> {
    const list = {};
    for (const [index, typeParameter] of typeParameters.entries()) {
      const constraint = typeParameter.getConstraint();
      const key = `type argument ${index + 1}${typeParameter.getDefault() ? "?" : ""}`;
      list[key] = constraint ? this.shape(constraint) : "unknown";
    }
    return list;
  }

  #nameOf(symbol): string | undefined {
    if (this.#names.has(symbol)) return this.#names.get(symbol);
    const isNamedType = symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias);
    return isNamedType && symbol.declarations.some(isFromLibrary) ? symbol.name : undefined;
  }

  /** Refers to an exported type or a library's type by its name, unless it is the one being `defined`. */
  #reference(type, defined?): Shape | undefined {
    const alias = type.getAliasSymbol();
    if (alias?.name === "ArrayBufferLike") return alias.name;
    if (alias && alias !== defined && this.#names.has(alias)) {
      const typeArguments = type.getAliasTypeArguments().map((argument) => this.shape(argument));
      // The compiler forgets a plain union's name when it merges unions, so that is always written out.
      if (!type.isUnionType() || typeArguments.length > 0)
        return generic(this.#names.get(alias), typeArguments);
    }
    const isInstance =
      type.isObjectType() && type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference);
    const symbol = isInstance ? type.getSymbol() : undefined;
    const name = symbol && symbol !== defined ? this.#nameOf(symbol) : undefined;
    if (!name) return undefined;
    if (!type.isTypeReference()) return name;
    // The compiler appends the type of `this` to the arguments.
    const count = type.getTarget().getTypeParameters().length;
    const typeArguments = this.#checker.getTypeArguments(type).slice(0, count);
    return generic(
      name,
      typeArguments.map((argument) => this.shape(argument)),
    );
  }

  #structure(type): Shape {
    if (type.isTypeParameter())
      return type.isThisType ? "this" : `T${this.#typeParameters.indexOf(type) + 1}`;
    if (type.isSubstitutionType()) return this.shape(type.getBaseType());
    if (type.isIndexedAccessType() || type.isConditionalType() || type.isIndexType()) return "(computed)";
    if (!(type.flags & TypeFlags.StructuredType)) return this.#checker.typeToString(type);
    if (this.#open.has(type)) return "(recursive)";
    this.#open.add(type);
    const shape = this.#structured(type);
    this.#open.delete(type);
    return shape;
  }

  #structured(type): Shape {
    if (type.isUnionType()) return this.#union(type.getTypes());
    if (type.isTupleType()) {
      const elements = this.#checker.getTypeArguments(type).map((element) => this.shape(element));
      return generic(type.getTarget().readonly ? "ReadonlyTuple" : "Tuple", elements);
    }
    if (type.isIntersectionType()) {
      const parts = type.getTypes();
      const isPlainObject = (part) => part.isObjectType() && !(part.objectFlags & ObjectFlags.Reference);
      if (!parts.every(isPlainObject)) {
        const shapes = parts.map((part) => this.shape(part));
        return generic("AllOf", shapes);
      }
    }
    return this.#object(type);
  }

  #union(types): Shape {
    let shapes = types.map((type) => this.shape(type));
    if (shapes.includes("true") && shapes.includes("false")) {
      shapes = ["boolean", ...shapes.filter((shape) => shape !== "true" && shape !== "false")];
    }
    if (shapes.length === 1) return shapes[0];
    return [...shapes.filter(isText).sort(), ...shapes.filter((shape) => !isText(shape))];
  }

  /** The type of something optional, without the `undefined` that being optional implies. */
  #optional(type): Shape {
    const shape = this.shape(type);
    if (!Array.isArray(shape)) return shape;
    const defined = shape.filter((alternative) => alternative !== "undefined");
    return defined.length === 1 ? defined[0] : defined;
  }

  #object(type): Shape {
    const shape = {};
    for (const property of type.getProperties().filter(isPublic)) {
      const propertyType = this.#checker.getTypeOfSymbol(property);
      // A member such as [Symbol.asyncIterator] has a number in its name that differs between runs.
      const name = property.name.replace(/^__@(\w+)@\d+$/, "[Symbol.$1]");
      const key = this.#checker.isReadonlySymbol(property) ? name : `${name} (writable)`;
      const isMethod = property.flags & SymbolFlags.Method;
      const member = isMethod ? name : key;
      if (property.flags & SymbolFlags.Optional) shape[`${member}?`] = this.#optional(propertyType);
      else shape[member] = this.shape(propertyType);
    }
    for (const { keyType, valueType } of type.getIndexInfos()) {
      shape[`[${this.shape(keyType)}]`] = this.shape(valueType);
    }
    const calls = type.getCallSignatures();
    if (calls.length > 0) shape["()"] = calls.map((signature) => this.#signature(signature));
    const constructors = type.getConstructSignatures().filter(isPublicConstructor);
    if (constructors.length > 0) shape["new()"] = constructors.map((signature) => this.#signature(signature));
    return shape;
  }

  #signature(signature): Shape {
    const typeParameters = signature.getTypeParameters();
    return this.#withTypeParameters(typeParameters, () => {
      const shape = this.#typeParameterList(typeParameters);
      for (const [index, parameter] of signature.getParameters().entries()) {
        const type = this.#checker.getTypeOfSymbol(parameter);
        const declaration = parameter.valueDeclaration?.resolve();
        if (declaration?.dotDotDotToken) shape[`arguments from ${index + 1}?`] = this.shape(type);
        else if (declaration?.questionToken) shape[`argument ${index + 1}?`] = this.#optional(type);
        else shape[`argument ${index + 1}`] = this.shape(type);
      }
      shape.returns = this.shape(signature.getReturnType());
      return shape;
    });
  }
}

const isHidden = (handle): boolean =>
  Boolean(handle.resolve().modifierFlags & ModifierFlags.NonPublicAccessibilityModifier);

const isPublicConstructor = (signature): boolean =>
  !signature.declaration || !isHidden(signature.declaration);

function isPublic(property): boolean {
  if (property.name === "prototype" || property.name.includes("#")) return false;
  // What a class inherits from `Error`, say, is not Bogie's to keep.
  return !property.declarations.some((handle) => isFromLibrary(handle) || isHidden(handle));
}

const typeKey = (symbol, name: string): string =>
  `${symbol.flags & SymbolFlags.Class ? "class" : "type"} ${name}`;

/**
 * Describes the exports of declaration files, given by specifier.
 *
 * `hasValue` tells which names have a value, since a class may be exported as a type only. With
 * `released`, only the exports of that release are described, so that a type which has since been exported
 * is still written out in place.
 */
export function describeTypes(
  files: ReadonlyMap<string, string>,
  hasValue: (specifier: string, name: string) => boolean,
  released?: Shapes,
): Shapes {
  const api = new API({ cwd: process.cwd() });
  try {
    const program = api.createProgram([...files.values()], COMPILER_OPTIONS);
    const { checker } = program.getProject();
    const writer = new ShapeWriter(checker);
    const exported = [];
    const specifiers = Object.keys(released ?? Object.fromEntries(files)).filter((each) => files.has(each));
    for (const specifier of specifiers) {
      const releasedNames = released && Object.keys(released[specifier]).map((key) => key.split(" ")[1]);
      const symbols = checker.getExportsOfModule(checker.getSymbolOfSourceFile(files.get(specifier)));
      for (const alias of symbols.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
        if (releasedNames && !releasedNames.includes(alias.name)) continue;
        const symbol = alias.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
        exported.push({ specifier, name: alias.name, symbol });
        if (symbol.flags & SymbolFlags.Type) writer.addName(symbol, alias.name, specifier);
      }
    }

    const shapes: Shapes = Object.fromEntries(specifiers.map((specifier) => [specifier, {}]));
    for (const { specifier, name, symbol } of exported) {
      if (symbol.flags & SymbolFlags.Type)
        shapes[specifier][typeKey(symbol, name)] = writer.declaredType(symbol);
      if (symbol.flags & SymbolFlags.Value && hasValue(specifier, name)) {
        shapes[specifier][`value ${name}`] = writer.shape(checker.getTypeOfSymbol(symbol));
      }
    }
    return shapes;
  } finally {
    api.close();
  }
}
