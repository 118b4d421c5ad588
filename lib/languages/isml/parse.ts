import { didYouMean, type Diagnostics } from '../../diagnostics/diagnostics.js';
import { plainText, type SourceFile, type Text } from '../../diagnostics/source.js';
import {
  type AttributeSyntax,
  DECLARATION_KINDS,
  type Namespace,
  type ParameterSyntax,
  type ProgramDeclaration,
  type TypeSyntax,
} from '../../model/program-syntax.js';
import { isOneOf } from '../../model/types.js';
import { Cursor } from './cursor.js';
import { parseCall, parseString, parseType } from './parse-expressions.js';
import { parseBlock } from './parse-statements.js';

const STARTERS = ['package', 'import', 'abstract', ...DECLARATION_KINDS];

/** Parses an ISML file. After a fault it goes on, so that one run reports them all. */
export function parseIsml(file: SourceFile, diagnostics: Diagnostics): ProgramDeclaration[] {
  const cursor = new Cursor(file, diagnostics);
  const declarations: ProgramDeclaration[] = [];
  let namespace: Namespace = { package: '', imports: [] };
  const parseTopLevel = (): void => {
    if (cursor.accept(';')) return;
    if (cursor.accept('package'))
      namespace = { package: cursor.qualifiedName('the name of a package').value, imports: [] };
    else if (cursor.accept('import')) namespace.imports.push(parseImport(cursor));
    else declarations.push(parseDeclaration(cursor, namespace));
  };
  while (!cursor.atEnd)
    cursor.recovering(
      parseTopLevel,
      () => cursor.startsLine && STARTERS.includes(cursor.peek()) && cursor.peek(1) !== '.',
    );
  return declarations;
}

function parseImport(cursor: Cursor): Text {
  const name = cursor.qualifiedName('what to import');
  if (!cursor.accept('.')) return name;
  cursor.expect('*');
  return plainText(`${name.value}.*`, name.span);
}

function parseDeclaration(cursor: Cursor, namespace: Namespace): ProgramDeclaration {
  const documentation = cursor.takeDocumentation();
  const start = cursor.offset;
  const abstract = cursor.accept('abstract') !== undefined;
  const kind = cursor.peek();
  if (!isOneOf(DECLARATION_KINDS, kind))
    throw cursor.fault('a declaration such as entity, controller or page', didYouMean(kind, STARTERS));
  const keyword = cursor.take();
  const name = kind === 'resources' && !cursor.is('name') ? keyword : cursor.name();
  const declaration: ProgramDeclaration = {
    kind,
    name,
    renamedFrom: parseFormerName(cursor),
    extent: name.span,
    memberExtents: [],
    namespace,
    documentation,
    abstract,
    typeParameters: parseTypeParameters(cursor),
    parameters: cursor.peek() === '(' ? parseParameters(cursor) : [],
    parent: cursor.accept('extends') ? parseType(cursor) : undefined,
    controller: cursor.accept('controlledBy') ? cursor.qualifiedName('a controller') : undefined,
    attributes: [],
    services: [],
    methods: [],
    items: [],
  };
  if (cursor.peek() !== '{') cursor.endStatement();
  else if (kind === 'page' || kind === 'widget') declaration.body = parseBlock(cursor, true);
  else
    cursor.block(() => {
      const from = cursor.offset;
      parseMember(cursor, declaration);
      declaration.memberExtents.push(cursor.since(from));
    });
  return { ...declaration, extent: cursor.since(start) };
}

function parseFormerName(cursor: Cursor): Text | undefined {
  return !cursor.startsLine && cursor.accept('renamedFrom') ? cursor.qualifiedName('the former name') : undefined;
}

function parseTypeParameters(cursor: Cursor): Text[] {
  return cursor.peek() === '<' ? cursor.list('<', '>', () => cursor.name()) : [];
}

function parseParameters(cursor: Cursor): ParameterSyntax[] {
  return cursor.list('(', ')', () => ({ type: parseType(cursor), name: cursor.name('the name of the parameter') }));
}

function parseMember(cursor: Cursor, owner: ProgramDeclaration): void {
  switch (owner.kind) {
    case 'enum':
      owner.items.push({ name: cursor.name('an item'), renamedFrom: parseFormerName(cursor) });
      cursor.accept(',');
      return;
    case 'resources':
    case 'resourceBundle':
      if (!cursor.is('resource')) throw cursor.fault('a key such as $title');
      owner.items.push({ name: cursor.take(), text: cursor.accept('=') ? parseString(cursor).value : undefined });
      return cursor.endStatement();
    case 'service':
    case 'controller':
      return parseUnitMember(cursor, owner);
    default: {
      const documentation = cursor.takeDocumentation();
      owner.attributes.push(
        parseAttribute(cursor, parseType(cursor), cursor.name('the name of the attribute'), documentation),
      );
    }
  }
}

function parseAttribute(cursor: Cursor, type: TypeSyntax, name: Text, documentation?: string): AttributeSyntax {
  const attribute: AttributeSyntax = {
    type,
    name,
    documentation,
    renamedFrom: parseFormerName(cursor),
    constraints: [],
  };
  for (let word; (word = cursor.accept('opposite', 'must'));) {
    if (word === 'opposite') attribute.opposite = cursor.qualifiedName('the attribute at the other end');
    else {
      cursor.accept('be');
      do attribute.constraints.push(parseCall(cursor, 'a constraint'));
      while (cursor.accept(','));
    }
  }
  cursor.endStatement();
  return attribute;
}

function parseUnitMember(cursor: Cursor, owner: ProgramDeclaration): void {
  const documentation = cursor.takeDocumentation();
  if (cursor.peek(1) !== '(' && cursor.accept('has')) {
    owner.services.push({
      type: parseType(cursor),
      name: cursor.is('name') && !cursor.startsLine ? cursor.name() : undefined,
    });
    return cursor.endStatement();
  }
  const modifiers: string[] = [];
  for (let modifier; cursor.peek(1) !== '(' && (modifier = cursor.accept('default', 'native', 'abstract'));)
    modifiers.push(modifier);
  const typeParameters = parseTypeParameters(cursor);
  const returns = cursor.peek(1) === '(' ? undefined : parseType(cursor);
  const name = cursor.name(owner.kind === 'controller' ? 'the name of an action' : 'the name of a method');
  if (returns && cursor.peek() !== '(') {
    owner.attributes.push(parseAttribute(cursor, returns, name, documentation));
    return;
  }
  const parameters = parseParameters(cursor);
  const body = cursor.peek() === '{' ? parseBlock(cursor, false) : undefined;
  if (!body) cursor.endStatement();
  owner.methods.push({ name, documentation, modifiers, typeParameters, returns, parameters, body });
}
