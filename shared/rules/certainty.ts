/** Wrappers that keep a rule from saying more than is known. */
import type { Configuration } from '../logging/model';
import type { Finding, Rule } from './rule';

/** While the runtime's version is unknown, an error or warning stands only if the other version has it too. */
export function inEveryVersion<Model extends Configuration & { readonly otherVersion?: Model | undefined }>(
  rule: Rule<Model>,
): Rule<Model> {
  const isSerious = ({ severity = rule.severity }: Finding): boolean => severity === 'error' || severity === 'warning';
  return {
    ...rule,
    check(configuration) {
      const { otherVersion } = configuration;
      if (!otherVersion) return rule.check(configuration);
      const confirmed = new Set([...rule.check(otherVersion)].filter(isSerious).map(({ span }) => span.start));
      return [...rule.check(configuration)].filter(
        (finding) => !isSerious(finding) || confirmed.has(finding.span.start),
      );
    },
  };
}

/** Where records go in a dropped configuration is only an echo of the mistake that dropped it. */
export function aboutRouting(rule: Rule): Rule {
  return inEveryVersion<Configuration>({
    ...rule,
    check: (configuration) => (configuration.isDropped ? [] : rule.check(configuration)),
  });
}
