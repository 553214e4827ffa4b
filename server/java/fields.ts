/** The constants and loggers that a file offers to others. */
import type { SourceFields } from './contract';
import type { SourceFile } from './source-file';
import { hasModifier } from './syntax';
import { certainText } from './values';

export function fieldsOf({ outline, values }: SourceFile): SourceFields {
  const fields = [...outline.typesByName].flatMap(([className, type]) =>
    [...(type.body.variables ?? [])]
      .filter(([, { declaration }]) => mayMatter(declaration.childForFieldName('type')?.text))
      .filter(([, { declaration }]) => !hasModifier(declaration, 'private'))
      .map(([field, variable]) => ({ className, field, value: values.ofVariable(variable) })),
  );
  return {
    constants: fields.flatMap(({ className, field, value }) => {
      const text = certainText(value);
      return text === undefined ? [] : [{ className, field, value: text }];
    }),
    loggerFields: fields.flatMap(({ className, field, value }) =>
      value?.kind === 'logger' && value.name !== undefined
        ? [{ className, field, name: value.name, api: value.api }]
        : [],
    ),
  };
}

/** Any class may be a JBoss message logger, but numbers and arrays are not worth a look into other files. */
function mayMatter(type: string | undefined): boolean {
  return type !== undefined && !/^[a-z]+$|[\]>]$/.test(type);
}
