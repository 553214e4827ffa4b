import { allRules } from '../../shared/analysis/rule-index';
import type { RuleInfo } from '../../shared/rules/rule';
import { RUNTIMES } from '../../shared/runtimes';

const INTRODUCTION = `# Rules

<!-- Generated from the rules' own files by \`npm run docs\`. -->

An **error** means that the runtime certainly rejects or ignores the line. A **warning** means that it very likely does what the author did not mean. All else is **info** or a **hint**.

To change a rule's severity or turn it off, use the \`logwright.rules\` setting or \`check --rule NAME=SEVERITY\`. To silence it in place, write a comment. Without rule names it silences every rule, and after \`--\` you can give a reason.

\`\`\`properties
# logwright-disable unattached-handler, unused-key
# logwright-disable-next-line invalid-level -- registered in Main
shop.level=AUDIT
\`\`\`

A fix is _safe_ when it does the one thing that the author can have meant and loses nothing. Fix All and \`check --fix\` apply only those. In the examples, \`␣\` is a space at the end of a line.
`;

/** The text of docs/rules.md. */
export function ruleReference(): string {
  return [INTRODUCTION, ...allRules().map(section)].join('\n');
}

function section(rule: RuleInfo): string {
  const { name, severity, description, example } = rule;
  const runtimes = RUNTIMES.filter(({ rules }) => rules.some((candidate) => candidate === rule)).map(
    ({ id }) => `\`${id}\``,
  );
  const saved = example.savedAs
    ? `, saved as ${example.savedAs.encoding.toUpperCase()}${example.savedAs.bom ? ' with a byte-order mark' : ''}`
    : '';
  return `## ${name}

**${severity}**${runtimes.length > 0 ? ` on ${runtimes.join(', ')}` : ''}. ${description}

\`\`\`properties
# Bad${saved}${example.project ? `, in a project with ${example.project.summary}` : ''}
${example.bad.replace(/ $/gm, '␣')}

# Good
${example.good}
\`\`\`
`;
}
