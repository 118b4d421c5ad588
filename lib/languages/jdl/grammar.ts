import { EmbeddedActionsParser, type IToken, tokenMatcher, type TokenType } from 'chevrotain';
import { plainText, type SourceFile, type Text } from '../../diagnostics/source.js';
import { PARSER_MESSAGES } from '../parser-messages.js';
import type { Comments } from './comments.js';
import type {
  Application,
  Declaration,
  EntityList,
  JdlEntity,
  JdlEnum,
  JdlField,
  JdlFile,
  Option,
  Relationship,
  RelationshipKind,
  Setting,
  Side,
} from './syntax.js';
import { T, TOKENS } from './tokens.js';

type Preamble = Omit<Declaration, 'name'>;

/** A text has the escapes of JSON. Any other backslash stands for itself. */
function unescaped(text: Text): Text {
  const value = text.value.replace(/\\(["\\/nrt]|u[\da-fA-F]{4})/g, (escape) => JSON.parse(`"${escape}"`) as string);
  return { ...text, value };
}

/** JHipster's domain language. It also takes the spellings of earlier versions, and a comma after any item. */
export class JdlGrammar extends EmbeddedActionsParser {
  constructor(
    private readonly source: SourceFile,
    private readonly comments: Comments,
  ) {
    super(TOKENS, { errorMessageProvider: PARSER_MESSAGES, skipValidations: true, maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  readonly file = this.RULE('file', (): JdlFile => {
    const file: JdlFile = {
      applications: [],
      constants: [],
      entities: [],
      enums: [],
      relationships: [],
      options: [],
      hasDeployment: false,
    };
    this.MANY(() => {
      this.OR({
        ERR_MSG: 'an entity, an enum, a relationship, an application or an option',
        DEF: [
          { GATE: () => this.isAhead(2, T.Equals), ALT: () => file.constants.push(this.SUBRULE(this.constant)) },
          { ALT: () => this.SUBRULE(this.type, { ARGS: [file] }) },
          { ALT: () => this.SUBRULE(this.relationships, { ARGS: [file.relationships] }) },
          { ALT: () => file.applications.push(this.SUBRULE(this.application)) },
          { ALT: () => file.options.push(this.SUBRULE(this.optionStatement)) },
          {
            ALT: () => {
              this.CONSUME(T.Deployment);
              this.SUBRULE(this.settings);
              file.hasDeployment = true;
            },
          },
          { GATE: () => this.isAtOwnOption(), ALT: () => file.options.push(this.SUBRULE(this.ownOption)) },
        ],
      });
      this.OPTION(() => this.CONSUME(T.Comma));
    });
    return file;
  });

  private readonly constant = this.RULE('constant', (): Setting => {
    const name = this.SUBRULE(this.name);
    this.CONSUME(T.Equals);
    return { name, value: this.textOf(this.CONSUME(T.Number)) };
  });

  private readonly type = this.RULE('type', (file: JdlFile): void => {
    const preamble = this.SUBRULE(this.preamble);
    const declared = this.OR<Omit<JdlEntity, keyof Preamble> | Omit<JdlEnum, keyof Preamble>>({
      ERR_MSG: '"entity" or "enum"',
      DEF: [{ ALT: () => this.SUBRULE(this.entity) }, { ALT: () => this.SUBRULE(this.enum) }],
    });
    this.ACTION(() =>
      'fields' in declared
        ? file.entities.push({ ...preamble, ...declared })
        : file.enums.push({ ...preamble, ...declared }),
    );
  });

  private readonly entity = this.RULE('entity', (): Omit<JdlEntity, keyof Preamble> => {
    this.CONSUME(T.Entity);
    const name = this.SUBRULE(this.name);
    const table = this.OPTION(() => this.SUBRULE(this.argument));
    const fields = this.OPTION2(() => this.block(() => this.SUBRULE(this.field)));
    return { name, table, fields: fields ?? [] };
  });

  private readonly field = this.RULE('field', (): JdlField => {
    const preamble = this.SUBRULE(this.preamble);
    const name = this.SUBRULE(this.name);
    const type = this.OR({ ERR_MSG: "the field's type", DEF: [{ ALT: () => this.SUBRULE2(this.name) }] });
    const validations: Setting[] = [];
    this.MANY({ GATE: () => this.isAtValidation(), DEF: () => validations.push(this.SUBRULE(this.setting)) });
    return this.commented({ ...preamble, name, type, validations });
  });

  private readonly enum = this.RULE('enum', (): Omit<JdlEnum, keyof Preamble> => {
    this.CONSUME(T.Enum);
    const name = this.SUBRULE(this.name);
    const values = this.block(() => this.commented({ ...this.SUBRULE(this.preamble), ...this.SUBRULE(this.setting) }));
    return { name, values };
  });

  private readonly relationships = this.RULE('relationships', (all: Relationship[]): void => {
    this.CONSUME(T.Relationship);
    const kind = this.CONSUME(T.Kind).image as RelationshipKind;
    this.block(() => {
      const from = this.SUBRULE(this.side);
      this.CONSUME(T.To);
      const to = this.SUBRULE2(this.side);
      const options = this.OPTION(() => this.SUBRULE(this.relationshipOptions)) ?? [];
      this.ACTION(() => all.push({ kind, from, to, options }));
    });
  });

  private readonly relationshipOptions = this.RULE('relationshipOptions', (): Text[] => {
    this.CONSUME(T.With);
    const options = [this.textOf(this.CONSUME(T.RelationshipOption))];
    this.MANY({
      GATE: () => this.isAhead(2, T.RelationshipOption),
      DEF: () => {
        this.CONSUME(T.Comma);
        options.push(this.textOf(this.CONSUME2(T.RelationshipOption)));
      },
    });
    return options;
  });

  private readonly side = this.RULE('side', (): Side => {
    const side: Side = { ...this.SUBRULE(this.preamble), name: this.SUBRULE(this.name), required: false };
    this.OPTION(() => {
      this.CONSUME(T.OpenBlock);
      this.OPTION2(() => {
        side.field = this.SUBRULE2(this.name);
        side.shownBy = this.OPTION3(() => this.SUBRULE(this.argument));
        side.required = this.OPTION4(() => this.CONSUME(T.Required)) !== undefined;
      });
      this.CONSUME(T.CloseBlock);
    });
    return side;
  });

  private readonly application = this.RULE('application', (): Application => {
    const application: Application = { config: [], entities: [], options: [] };
    this.CONSUME(T.Application);
    this.block(() =>
      this.OR({
        ERR_MSG: '"config", "entities" or an option',
        DEF: [
          {
            ALT: () => {
              this.CONSUME(T.Config);
              // A blueprint's settings are in a namespace, which stands for all of them.
              const namespace = this.OPTION(() => this.SUBRULE(this.argument));
              const settings = this.SUBRULE(this.settings);
              this.ACTION(() => application.config.push(...(namespace ? [{ name: namespace }] : settings)));
            },
          },
          {
            ALT: () => {
              this.CONSUME(T.Entities);
              application.entities.push(this.SUBRULE(this.entityList));
            },
          },
          { ALT: () => void application.options.push(this.SUBRULE(this.optionStatement)) },
          { GATE: () => this.isAtOwnOption(), ALT: () => void application.options.push(this.SUBRULE(this.ownOption)) },
        ],
      }),
    );
    return application;
  });

  private readonly settings = this.RULE('settings', (): Setting[] =>
    this.block(() => {
      const name = this.SUBRULE(this.name);
      const value = this.OR([{ ALT: () => this.SUBRULE(this.value) }, { ALT: () => this.SUBRULE(this.list) }]);
      return { name, value };
    }),
  );

  private readonly list = this.RULE('list', (): undefined => {
    this.CONSUME(T.OpenList);
    this.MANY(() => {
      this.SUBRULE(this.value);
      this.OPTION(() => this.CONSUME(T.Comma));
    });
    this.CONSUME(T.CloseList);
  });

  private readonly optionStatement = this.RULE('optionStatement', (): Option => {
    const names = this.OR([
      { ALT: () => [this.textOf(this.CONSUME(T.Option))] },
      {
        ALT: () => {
          this.CONSUME(T.Use);
          return this.SUBRULE(this.names);
        },
      },
    ]);
    this.OPTION(() => this.CONSUME(T.For));
    return { names, ...this.SUBRULE(this.entityList) };
  });

  private readonly ownOption = this.RULE('ownOption', (): Option => ({
    names: [this.SUBRULE(this.name)],
    ...this.SUBRULE(this.entityList),
  }));

  private readonly entityList = this.RULE('entityList', (): EntityList => {
    const listed = this.OR({
      ERR_MSG: 'entities, or "*"',
      DEF: [{ ALT: () => [this.textOf(this.CONSUME(T.Star))] }, { ALT: () => this.SUBRULE(this.names) }],
    });
    this.OPTION(() => {
      this.CONSUME(T.With);
      this.SUBRULE(this.value);
    });
    const excepted = this.OPTION2(() => {
      this.CONSUME(T.Except);
      return this.SUBRULE2(this.names);
    });
    return { listed, excepted: excepted ?? [] };
  });

  private readonly names = this.RULE('names', (): Text[] => {
    const names: Text[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: T.Comma, DEF: () => names.push(this.SUBRULE(this.name)) });
    return names;
  });

  /** The comment and the annotations, in either order. */
  private readonly preamble = this.RULE('preamble', (): Preamble => {
    const takeComment = (): string | undefined => this.ACTION(() => this.comments.before(this.LA(1)));
    const preamble: Preamble = { comment: takeComment(), annotations: [] };
    this.MANY(() => {
      this.CONSUME(T.At);
      preamble.annotations.push(this.SUBRULE(this.setting));
      preamble.comment = takeComment() ?? preamble.comment;
    });
    return preamble;
  });

  private readonly setting = this.RULE('setting', (): Setting => ({
    name: this.SUBRULE(this.name),
    value: this.OPTION(() => this.SUBRULE(this.argument)),
  }));

  private readonly argument = this.RULE('argument', (): Text => {
    this.CONSUME(T.Open);
    const value = this.SUBRULE(this.value);
    this.CONSUME(T.Close);
    return value;
  });

  private readonly value = this.RULE('value', (): Text =>
    this.OR([
      { ALT: () => this.SUBRULE(this.name) },
      { ALT: () => this.textOf(this.CONSUME(T.Number)) },
      { ALT: () => unescaped(this.textOf(this.CONSUME(T.String), 1)) },
      { ALT: () => this.textOf(this.CONSUME(T.Regex), 1) },
    ]),
  );

  private readonly name = this.RULE('name', (): Text => this.textOf(this.CONSUME(T.Name)));

  /** Items in braces. The indexes keep it apart from the rule that uses it. */
  private block<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    this.CONSUME9(T.OpenBlock);
    this.MANY9(() => {
      items.push(item());
      this.OPTION9(() => this.CONSUME9(T.Comma));
    });
    this.CONSUME9(T.CloseBlock);
    return items;
  }

  /** Adds a comment that follows on the same line. */
  private commented<D extends Declaration>(declaration: D): D {
    const following = this.ACTION(() => this.comments.between(this.LA(0), this.LA(1)));
    return { ...declaration, comment: declaration.comment ?? following };
  }

  /** Fields need no comma between them, and one may be named `required` or `min`. */
  private isAtValidation(): boolean {
    const [previous, word, next] = [this.LA(0), this.LA(1), this.LA(2)];
    if (this.isAhead(2, T.Open)) return true;
    const startsLine = word.startLine !== previous.endLine;
    const hasType = this.isAhead(2, T.Name) && next.startLine === word.startLine && /^\p{Lu}/u.test(next.image);
    return ['required', 'unique'].includes(word.image) ? !(startsLine && hasType) : !startsLine && !hasType;
  }

  /** A blueprint may add options. Only a word that is plainly used as one is taken so, lest a misspelt keyword pass. */
  private isAtOwnOption(): boolean {
    return this.isAhead(2, T.Star) || this.LA(2).image === 'all' || this.isAhead(3, T.With) || this.isAhead(3, T.Comma);
  }

  private isAhead(distance: number, type: TokenType): boolean {
    return tokenMatcher(this.LA(distance), type);
  }

  private textOf({ image, startOffset }: IToken, quotes = 0): Text {
    const span = { file: this.source, start: startOffset + quotes, end: startOffset + image.length - quotes };
    return plainText(image.slice(quotes, image.length - quotes), span);
  }
}
