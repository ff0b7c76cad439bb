// The everyday names of places that the sources of resources/names lack. They are model-written.
import type { Language } from '../../../shared/languages.ts';
import type { LocalName } from './local-names.ts';

const NICKNAMES: Partial<Record<Language, Record<string, string>>> = {
  ja: {
    'United States': 'アメリカ, 米国',
    'United Kingdom': '英国',
    Australia: '豪州',
    'Los Angeles': 'ロス, ロサンジェルス, ロスアンゼルス',
    California: 'カリフォルニア',
    Hawaii: 'ハワイ',
    Texas: 'テキサス',
    Florida: 'フロリダ',
    Bali: 'バリ, バリ島',
    Okinawa: '沖縄',
    Hokkaido: '北海道',
    Bengaluru: 'バンガロール, ベンガルール',
    'Ho Chi Minh City': 'ホーチミン',
    'Eastern Time':
      '東部時間, 東部標準時, 米東部時間, アメリカ東部時間, 米国東部, アメリカ東部, 東海岸, アメリカ東海岸',
    'Central Time': '中部時間, 米中部時間, アメリカ中部時間',
    'Mountain Time': '山岳部時間, 山岳時間',
    'Pacific Time':
      '太平洋時間, 太平洋標準時, 太平洋, 米国西部時間, アメリカ西部時間, 西海岸, アメリカ西海岸, 米国西海岸',
    'Central European Time': '中欧時間, 中央ヨーロッパ, 中央ヨーロッパ標準時',
    UTC: 'UTC, 協定世界時, 世界協定時, 世界標準時, グリニッジ標準時',
  },
  zh: {
    Australia: '澳洲',
    Indonesia: '印尼',
    'United Arab Emirates': '阿联酋',
    'New Zealand': '纽西兰',
    Italy: '义大利',
    Sydney: '雪梨',
    'San Francisco': '三藩市',
    California: '加州, 加利福尼亚',
    Texas: '得州',
    Hawaii: '夏威夷',
    Bali: '巴厘岛',
    Dubai: '杜拜',
    'Eastern Time': '美东, 美东时间, 东部时间, 美国东部, 美国东部时间, 东海岸',
    'Central Time': '美中时间, 中部时间, 美国中部时间',
    'Mountain Time': '山地时间, 山区时间',
    'Pacific Time': '美西, 美西时间, 太平洋, 太平洋时间, 美国西部, 美国西部时间, 西海岸, 美国太平洋时间',
    'Central European Time': '中欧, 欧洲中部时间',
    'China Standard Time': '国内时间, 东八区',
    UTC: 'UTC, 协调世界时, 世界标准时间, 格林尼治时间, 格林威治时间, 格林尼治标准时间',
  },
};

/** Chinese and Japanese leave the word for a state or a province off its name in everyday use. */
const withoutKind = (name: string): string[] => (/..[州省県]$/u.test(name) ? [name, name.slice(0, -1)] : [name]);

/** Returns the listed names with the everyday ones after them, so that a listed one is still the one that is shown. */
export function withNicknames(listed: readonly LocalName[], language: Language): LocalName[] {
  const nicknames = NICKNAMES[language];
  if (!nicknames) return [...listed];
  const places = listed.map((entry) => ({ ...entry, names: entry.names.flatMap(withoutKind) }));
  const added = Object.entries(nicknames).map(([english, words]): LocalName => {
    const own = places.find((entry) => entry.kind === 'place' && entry.english === english && !entry.tz);
    return { kind: 'place', english, names: [...(own?.names ?? []), ...words.split(', ')] };
  });
  return [...places, ...added];
}
