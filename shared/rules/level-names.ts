/** What people write when they mean a level. */
import type { Dialect } from '../logging/model';
import { closest } from '../text/suggest';

const FOREIGN: ReadonlyMap<string, string> = new Map(
  Object.entries({
    FATAL: 'SEVERE',
    CRITICAL: 'SEVERE',
    ERROR: 'SEVERE',
    WARN: 'WARNING',
    NOTICE: 'INFO',
    DEBUG: 'FINE',
    VERBOSE: 'FINEST',
    TRACE: 'FINEST',
    NONE: 'OFF',
  }),
);

const ENGLISH = ['OFF', 'SEVERE', 'WARNING', 'INFO', 'CONFIG', 'FINE', 'FINER', 'FINEST', 'ALL'];
/** What `Level.getLocalizedName` gives, in the order of `ENGLISH`. */
const TRANSLATIONS = {
  German: 'DEAKTIVIERT|SCHWERWIEGEND|WARNUNG|INFORMATION|KONFIGURATION|FEIN|FEINER|AM FEINSTEN|ALLE',
  French: 'DÉSACTIVÉ|GRAVE|AVERTISSEMENT|INFOS|CONFIG|PRÉCIS|PLUS PRÉCIS|LE PLUS PRÉCIS|TOUT',
  Spanish: 'DESACTIVADO|GRAVE|ADVERTENCIA|INFORMACIÓN|CONFIGURAR|DETALLADO|MUY DETALLADO|MÁS DETALLADO|TODO',
  Italian: 'NON ATTIVO|GRAVE|AVVERTENZA|INFORMAZIONI|CONFIGURAZIONE|BUONO|MIGLIORE|OTTIMALE|TUTTO',
  Portuguese: 'DESATIVADO|GRAVE|ADVERTÊNCIA|INFORMAÇÕES|CONFIGURAÇÃO|DETALHADO|MAIS DETALHADO|O MAIS DETALHADO|TUDO',
  Swedish: 'AV|ALLVARLIG|VARNING|INFO|KONFIG|FIN|FINARE|FINASTE|ALLA',
  Japanese: 'オフ|重大|警告|情報|構成|普通|詳細|最も詳細|すべて',
  Korean: '해제|심각|경고|정보|구성|미세|보다 미세|가장 미세|모두',
  Chinese: '禁用|严重|警告|信息|配置|详细|较详细|非常详细|全部',
};

const TRANSLATED = new Map<string, { english: string; languages: string[] }>();
for (const [language, names] of Object.entries(TRANSLATIONS)) {
  for (const [rank, name] of names.split('|').entries()) {
    const known = TRANSLATED.get(name) ?? { english: ENGLISH[rank] ?? name, languages: [] };
    known.languages.push(language);
    TRANSLATED.set(name, known);
  }
}

export function translatedLevel(text: string): { english: string; languages: readonly string[] } | undefined {
  return TRANSLATED.get(text);
}

/** The runtime's name for a level written in any case or in another framework's words. */
export function levelCalled({ levels }: Dialect, word: string): string | undefined {
  const upper = word.toUpperCase();
  return levels.some(({ name }) => name === upper) ? upper : FOREIGN.get(upper);
}

export interface LevelGuess {
  readonly name: string;
  /** Whether nothing else can have been meant, and nothing else is in the text. */
  readonly sure: boolean;
}

export function guessLevel(dialect: Dialect, text: string): LevelGuess | undefined {
  const bare = text.trim().replace(/^(=\s*|(java\.util\.logging\.)?Level\.)|;$/g, '');
  const sure = levelCalled(dialect, bare) ?? dialect.levels.find(({ value }) => String(value) === bare)?.name;
  if (sure) return { name: sure, sure: true };

  const word = /[A-Za-z]+/.exec(bare)?.[0] ?? '';
  const known = [...dialect.levels.map(({ name }) => name), ...FOREIGN.keys()];
  const name = levelCalled(dialect, closest(word, known) ?? '');
  return name === undefined ? undefined : { name, sure: false };
}
