// The Japanese words are model-written, and no native speaker has checked them.
import { means, roles, series, type Entry, type Lexicon } from '../../lexicon.ts';
import type { Period } from '../../values.ts';
import {
  AFTERNOON,
  EVENING,
  every,
  everyPartOfDay,
  MIDDAY,
  midnight,
  MORNING,
  namedDays,
  NIGHT,
  noon,
  partOfRelativeDay,
  unit,
  weekday,
  weekdays,
  WEEKDAYS,
  WEEKEND,
} from '../common-entries.ts';

const DIGITS = [...'〇一二三四五六七八九'];
const DAY_SIGNS = [...'月火水木金土日'];

/** Writes a number below 100, as 二十三. */
function inKanji(value: number): string {
  const [tens, ones] = [Math.floor(value / 10), value % 10];
  if (tens === 0) return DIGITS[ones] as string;
  return `${tens > 1 ? DIGITS[tens] : ''}十${ones > 0 ? DIGITS[ones] : ''}`;
}

/** The lists run from two periods ago to two ahead. */
const periods = (name: Period['unit'], lists: readonly string[]): Entry[] =>
  series('period', (position) => ({ kind: 'period', unit: name, ahead: position - 2 }), lists);

const days = (): Entry[] => [
  ...weekdays(DAY_SIGNS.map((sign) => `${sign}曜日, ${sign}曜, (${sign})`)),
  means('days', { items: [0, 2, 4].map(weekday) }, '月水金'),
  means('days', { items: [1, 3].map(weekday) }, '火木'),
  means('weekday', WEEKEND, '週末, 土日'),
  means('weekday', { ...WEEKEND, which: 'this' }, '今週末'),
  means('weekday', WEEKDAYS, '平日'),
  ...series('day', (position) => ({ kind: 'relative', days: position - 2 }), [
    '一昨日, おととい',
    '昨日, きのう',
    '今日, 本日, きょう',
    '明日, あした, あす',
    '明後日, あさって',
  ]),
  ...periods('weeks', ['先々週', '先週', '今週', '来週', '再来週']),
  ...periods('months', ['先々月', '先月', '今月', '来月', '再来月']),
  ...periods('years', ['一昨年', '去年, 昨年', '今年', '来年', '再来年']),
  means('day', { kind: 'nth', position: -1, of: 'days' }, '月末, 末日'),
  means('which', 'next', '次の'),
  means('which', 'this', '今度の, この'),
  means('ordinal', -1, '最終, 最後の'),
  ...namedDays({
    Christmas: 'クリスマス',
    "New Year's Eve": '大晦日',
    "New Year's Day": '元日, 元旦',
    'full Moon': '満月',
  }),
];

const hours = (): Entry[] => [
  means('meridiem', 'am', '午前'),
  means('meridiem', 'pm', '午後'),
  noon('正午'),
  midnight('真夜中'),
  means('partOfDay', MORNING, '朝, 午前中'),
  means('partOfDay', MIDDAY, '昼, お昼'),
  means('partOfDay', AFTERNOON, '午後'),
  means('partOfDay', { hour: 17 }, '夕方'),
  means('partOfDay', EVENING, '晩'),
  means('partOfDay', NIGHT, '夜, 深夜'),
  partOfRelativeDay(0, MORNING, '今朝'),
  partOfRelativeDay(0, NIGHT, '今夜, 今晩'),
  means('fraction', 1 / 2, '半'),
  unit('seconds', '秒'),
  unit('minutes', '分, 分間'),
  unit('hours', '時間'),
  unit('days', '日, 日間'),
  unit('workDays', '営業日'),
  unit('weeks', '週間, 週'),
  unit('months', 'ヶ月, か月, カ月, ヵ月, ケ月'),
  unit('years', '年, 年間'),
  every('hours', '毎時'),
  every('days', '毎日'),
  every('weeks', '毎週'),
  every('weeks', '隔週', 2),
  every('months', '毎月'),
  every('years', '毎年'),
  everyPartOfDay(MORNING, '毎朝'),
  everyPartOfDay(NIGHT, '毎晩'),
];

export const japaneseLexicon = (): Lexicon => ({
  entries: [
    ...series(
      'number',
      (value) => ({ value }),
      Array.from({ length: 60 }, (_, value) => inKanji(value)),
    ),
    ...days(),
    ...hours(),
    ...roles({
      yearMark: '年',
      monthMark: '月',
      dayMark: '日',
      hourMark: '時',
      minuteMark: '分',
      secondMark: '秒',
      ordinalMark: '第',
      eachMark: 'ごと, おき, 毎',
      endMark: '末',
      startMark: 'から',
      stopMark: 'まで, の間',
      exceptMark: '以外, を除く',
      particle: 'に, の, は',
      of: 'の',
      and: 'と, ・',
      or: 'か, または',
      now: '今, 今すぐ',
      later: '後',
      ago: '前',
      sharp: 'ごろ, 頃',
      times: '回',
      filler: 'の, に, で',
      zone: '時間',
      otherZone: '時間',
      remind: 'リマインド, をリマインドして, をリマインドしてください, のをリマインドしてください',
    }),
  ],
});
