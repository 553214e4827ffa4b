/** Tells message bundles from the plain properties files that are named much like them. */
import type { OpenBundle } from './open';
import { styleOf } from './style';

/** Files that tools read as settings, where `_de` or `_it` names a profile. */
const SETTINGS_NAME =
  /^(?:application|bootstrap|log4j2?|logback|logging|gradle|build|pom|db|database|datasource|jdbc|hibernate|persistence|liquibase|flyway|quartz|env|environment|microprofile-config)$/i;
const PROFILE = /^[-_](?:dev|development|test|prod|production|local|qa|uat|stage|staging|ci)$/i;

/** Why a file without a usual name counts as a bundle, if it does. The cheaper evidence comes first. */
export function reasonForBundle(bundle: OpenBundle): string | undefined {
  if (isTranslated(bundle)) return 'from its translations';
  return isReferenced(bundle) ? 'from the code that loads it' : undefined;
}

function isTranslated(bundle: OpenBundle): boolean {
  const { baseName, neighbours } = bundle;
  if (SETTINGS_NAME.test(baseName)) return false;
  if (neighbours.some((other) => PROFILE.test(other.baseName.slice(baseName.length)))) return false;
  const locales = [bundle, ...neighbours]
    .filter((file) => file.baseName === baseName)
    .map(({ locale }) => locale.suffix);
  if (locales.length < 2) return false;

  const styles = [...new Set([bundle, ...bundle.family.members])].map(({ document }) => styleOf(document));
  const prose = styles.reduce((sum, style) => sum + style.prose, 0);
  const settings = styles.reduce((sum, style) => sum + style.settings, 0);
  // `_it` is as often for integration tests as for Italian.
  const isDoubtful = locales.every((suffix) => suffix === '' || suffix === 'it');
  return isDoubtful ? prose > settings * 2 : prose >= settings * 2;
}

function isReferenced(bundle: OpenBundle): boolean {
  // Reading the code is costly, and a file of nothing but settings has no message to check.
  const { prose, settings } = styleOf(bundle.document);
  if (prose === 0 && settings > 0) return false;
  const { name, facts } = bundle;
  return name !== undefined && facts?.bundleReferences().some((reference) => reference.bundle === name) === true;
}
