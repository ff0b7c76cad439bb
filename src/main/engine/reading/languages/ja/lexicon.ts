// The Japanese words are model-written, and no native speaker has checked them.
import { one, TODAY } from '../../day-algebra.ts';
import { means, roles, series, type Entry, type Lexicon } from '../../lexicon.ts';
import { date } from '../../rules/days.ts';
import type { Day } from '../../values.ts';
import {
  AFTERNOON,
  END_OF_WORK,
  EVENING,
  every,
  everyPartOfDay,
  MIDDAY,
  midnight,
  MORNING,
  NIGHT,
  noon,
  partOfRelativeDay,
  unit,
  weekday,
  weekdays,
  WEEKDAYS,
  WEEKEND,
} from '../common-entries.ts';
import { daySigns, joined, nearDays, periods, setDates, sharedEntries, shortUnit } from '../han/entries.ts';
import { scheduleWords, sentenceWords } from './sentence-words.ts';

const DAY_SIGNS = [...'月火水木金土日'];
const DAY_SOUNDS = ['げつ', 'か', 'すい', 'もく', 'きん', 'ど', 'にち'];
const MONTHS = 'ヶ月, か月, カ月, ヵ月, ケ月, 箇月, かげつ';

const mondayOf = (month: number, position: number, words: string): Entry =>
  means('day', { kind: 'nth', position, of: weekday(0), period: { kind: 'period', unit: 'months', month } }, words);

const range = (first: Day, last: Day, words: string): Entry => means('stretch', { kind: 'range', first, last }, words);

/** The calendars know these days only where home has Japan's holidays, or not at all. */
const ownDays = (): Entry[] => [
  ...setDates([
    [2, 11, '建国記念の日, 建国記念日'],
    [2, 23, '天皇誕生日'],
    [3, 3, 'ひな祭り, ひなまつり, 雛祭り, 桃の節句'],
    [3, 14, 'ホワイトデー'],
    [4, 29, '昭和の日'],
    [5, 3, '憲法記念日'],
    [5, 4, 'みどりの日'],
    [5, 5, 'こどもの日, 子供の日, 子どもの日, 端午の節句'],
    [7, 7, '七夕, たなばた'],
    [8, 11, '山の日'],
    [11, 3, '文化の日'],
    [11, 15, '七五三'],
    [11, 23, '勤労感謝の日'],
  ]),
  mondayOf(1, 2, '成人の日'),
  mondayOf(7, 3, '海の日'),
  mondayOf(9, 3, '敬老の日'),
  mondayOf(10, 2, 'スポーツの日, 体育の日'),
  range(date(1, 1), date(3, 1), '三が日'),
  range(date(29, 4), date(5, 5), 'ゴールデンウィーク, ゴールデンウイーク'),
  range(date(13, 8), date(16, 8), 'お盆'),
];

const days = (): Entry[] => [
  ...weekdays(DAY_SIGNS.map((sign, at) => `${sign}曜日, ${sign}曜, ${sign}よう日, ${DAY_SOUNDS[at]}ようび`)),
  ...daySigns(DAY_SIGNS),
  means('weekday', WEEKEND, '週末, 土日, しゅうまつ'),
  means('weekday', { ...WEEKEND, which: 'this' }, '今週末'),
  means('weekday', WEEKDAYS, '平日, へいじつ, ウィークデー'),
  means('day', { ...weekday(0), which: 'next' }, '週明け'),
  ...nearDays([
    '一昨々日, さきおととい',
    '一昨日, おととい, おとつい',
    '昨日, きのう',
    '今日, 本日, きょう',
    '明日, あした, あす, 明日中',
    '明後日, あさって',
    '明々後日, 明明後日, しあさって',
  ]),
  means('day', { kind: 'offset', from: TODAY, by: { workDays: 1 } }, '翌営業日'),
  ...series('day', (position) => date(position + 1), ['ついたち', 'ふつか', 'みっか', 'よっか']),
  ...periods('weeks', [
    '先々週, 先先週',
    '先週, せんしゅう',
    '今週, こんしゅう',
    '来週, らいしゅう, 次週',
    '再来週, さらいしゅう',
  ]),
  ...periods('months', [
    '先々月, 先先月',
    '先月, せんげつ',
    '今月, こんげつ, 当月',
    '来月, らいげつ',
    '再来月, さらいげつ',
  ]),
  ...periods('years', [
    '一昨年, おととし',
    '去年, 昨年, きょねん',
    '今年, ことし, 本年',
    '来年, らいねん',
    '再来年, さらいねん',
  ]),
  means('day', { kind: 'nth', position: -1, of: 'days' }, '月末, 末日, 最終日'),
  means('day', { kind: 'nth', position: 1, of: 'days' }, '月初, 月初め, 月はじめ, 月頭'),
  means('day', date(31, 12), '年末'),
  means('day', date(1, 1), '年始, 年明け, 年初'),
  means('which', 'next', '次の, つぎの, 次回の', { isWeak: true }),
  means('which', 'after_next', '次の次の', { isWeak: true }),
  means('which', 'this', '今度の, こんどの, この', { isWeak: true }),
  means('which', 'last', '前回の, この前の', { isWeak: true }),
  means('ordinals', [-1], '最終, 最後の'),
  means('ordinals', [1], '最初の'),
  means('calendar', 'chinese', '旧暦, 陰暦, 太陰暦, 中国暦'),
  means('calendar', 'hebrew', 'ユダヤ暦, ヘブライ暦'),
  means('calendar', 'islamic_umalqura', 'イスラム暦, ヒジュラ暦'),
  means('calendar', 'persian', 'ペルシャ暦, ペルシア暦, イラン暦'),
  means('calendar', 'coptic', 'コプト暦'),
  means('calendar', 'ethiopic', 'エチオピア暦'),
  means('calendar', 'indian', 'インド国定暦, インド暦'),
  ...ownDays(),
  ...roles({
    dayMark: '日, にち',
    monthMark: 'がつ',
    lunarMark: '旧暦, 陰暦',
    leapMark: '閏, うるう',
    calendarWord: '暦',
    endMark: '末, 末日, 終わり, 最終日',
    beginningMark: '初め, はじめ, 始め, 頭, 初日, 初頭',
    sol: 'ソル',
    'ja:weekday': '曜, 曜日',
    'ja:nth': '番目の, つ目の, 回目の',
    'ja:reiwa': '令和, r',
    'ja:heisei': '平成, h',
    'ja:showa': '昭和',
    'ja:firstYear': '元年',
    'ja:dayBefore': '前日, 前の日',
    'ja:sameDay': 'の日, 当日',
    'ja:dayAfter': '翌日, 次の日',
    'ja:nextDay': '翌, 翌朝',
  }),
];

const occasion = (hour: number, words: string): Entry => means('partOfDay', { hour, isOccasion: true }, words);
const meal = (hour: number, words: string): Entry =>
  means('partOfDay', { hour, isOccasion: true, isMeal: true }, words, { isWeak: true });

const BREAKFAST = '朝食, 朝ご飯, 朝ごはん, 朝御飯, 朝飯';
const LUNCH = '昼食, 昼ご飯, 昼ごはん, お昼ご飯, お昼ごはん, 昼飯, ランチ';
const DINNER = '夕食, 夕飯, 夕ご飯, 晩ご飯, 晩ごはん, 晩御飯, 夜ご飯, 夜ごはん, 晩飯, ディナー';

const hours = (): Entry[] => [
  means('meridiem', 'am', '午前, ごぜん'),
  means('meridiem', 'pm', '午後, ごご'),
  noon('正午'),
  midnight('真夜中, ミッドナイト'),
  means('partOfDay', { hour: 6 }, '早朝, 明け方'),
  means('partOfDay', { hour: 3 }, '未明'),
  means('partOfDay', MORNING, '朝, 午前中, 午前, 朝方, 朝イチ, 朝一, 朝いち, 朝一番'),
  means('partOfDay', MIDDAY, '昼, お昼, 昼間, 日中, おひる'),
  means('partOfDay', { hour: 13 }, '午後イチ, 午後一, 昼イチ, 昼過ぎ, 昼すぎ, お昼過ぎ'),
  means('partOfDay', AFTERNOON, '午後'),
  means('partOfDay', END_OF_WORK, '夕方, ゆうがた, 夕刻'),
  means('partOfDay', EVENING, '晩'),
  means('partOfDay', NIGHT, '夜, 夜間'),
  means('partOfDay', { hour: 23, isNight: true }, '深夜, 夜中, 真夜中'),
  meal(8, BREAKFAST),
  meal(12, LUNCH),
  meal(19, DINNER),
  occasion(9, joined(BREAKFAST, '後, の後')),
  occasion(12, '昼休み, お昼休み'),
  occasion(14, joined(LUNCH, '後, の後')),
  occasion(16, '放課後'),
  occasion(18, '仕事の後, 仕事終わり, 仕事帰り, 退勤後, 終業後'),
  occasion(20, joined(DINNER, '後, の後')),
  occasion(22, '寝る前, 就寝前'),
  partOfRelativeDay(-1, NIGHT, '昨夜, 昨晩, ゆうべ'),
  partOfRelativeDay(0, MORNING, '今朝'),
  partOfRelativeDay(0, END_OF_WORK, '今夕, 今日中, 本日中'),
  partOfRelativeDay(0, NIGHT, '今夜, 今晩, こんや'),
  partOfRelativeDay(1, MORNING, '明朝'),
  partOfRelativeDay(1, NIGHT, '明晩'),
  means('event', 'sunrise', '日の出, 夜明け'),
  means('event', 'sunset', '日没, 日の入り, 日の入, 日暮れ'),
  means('event', 'work_start', '始業, 始業時'),
  means('event', 'work_end', '終業, 終業時'),
  means('part', { isSameTime: true }, '同じ時間, 同じ時刻, 同時刻, 今頃, 今ごろ, この時間'),
  means('role', 'now', '今, いま', { isWeak: true }),
  ...roles({
    hourMark: '時, じ',
    minuteMark: 'ふん, ぷん',
    now: '今すぐ, いますぐ, 現在, ただ今, ただいま, 只今',
    sharp: 'ごろ, 頃, ころ, くらい, ぐらい, あたり, 前後, ちょうど, 丁度, ぴったり, きっかり, ジャスト, 過ぎ, すぎ',
    morningEvent: `起床, 起き, 起こし, 目覚まし, アラーム, 出勤, 朝会, 朝礼, ${BREAKFAST}`,
    eveningEvent: '飲み会, 就寝, 寝る, 忘年会, 新年会, パーティー, 風呂, 映画, コンサート',
  }),
];

const lengths = (): Entry[] => [
  shortUnit('seconds', '秒'),
  shortUnit('minutes', '分, ふん, ぷん'),
  shortUnit('hours', '時間, じかん, h'),
  shortUnit('days', '日'),
  shortUnit('weeks', '週'),
  shortUnit('years', '年'),
  unit('seconds', '秒間'),
  unit('minutes', '分間'),
  unit('days', '日間'),
  unit('workDays', '営業日, 稼働日, 出勤日'),
  unit('weeks', '週間, しゅうかん'),
  unit('months', joined(MONTHS, ', 間')),
  unit('quarters', '四半期'),
  unit('years', '年間'),
  means('length', { minutes: 30 }, '半時間'),
  means('length', { hours: 12 }, '半日'),
  means('length', { days: 15 }, '半月'),
  means('length', { months: 1 }, 'ひと月'),
  means('length', { months: 6 }, '半年, 半年間'),
  means('role', 'ago', '前, まえ', { isWeak: true }),
  ...roles({
    later: '後, あと, ご, 先, したら, 経ったら, たったら, 経過後',
    withinMark: '以内, 中, 内',
    around: '約, およそ, だいたい, 大体',
    'ja:about': 'くらい, ぐらい, ほど, 程度',
    'ja:remaining': 'あと',
  }),
];

const repeats = (): Entry[] => [
  every('minutes', '毎分'),
  every('hours', '毎時, 毎時間'),
  every('days', '毎日, まいにち, 連日'),
  every('days', '隔日', 2),
  every('workDays', '毎営業日, 営業日毎日, 営業日ごと'),
  means('repeat', { unit: 'workDays' }, '営業日', { isWeak: true }),
  means('repeat', { days: [WEEKDAYS] }, '平日毎日, 平日は毎日'),
  every('weeks', '毎週, まいしゅう, 週次, 週ごと, 週イチ'),
  every('weeks', '隔週', 2),
  every('months', '毎月, まいつき, 月ごと, 月イチ'),
  every('months', '隔月', 2),
  every('quarters', '四半期ごと, 四半期毎'),
  every('years', '毎年, まいとし'),
  every('years', '隔年', 2),
  everyPartOfDay(MORNING, '毎朝, まいあさ'),
  everyPartOfDay(END_OF_WORK, '毎夕'),
  everyPartOfDay(NIGHT, '毎晩, 毎夜, まいばん'),
  means('partsOfDay', { items: [MORNING, EVENING] }, '朝晩, 朝夕'),
  means('partsOfDay', { items: [MORNING, MIDDAY, EVENING] }, '朝昼晩, 朝昼夜'),
  means('partsOfDay', one(MORNING), '朝イチ, 朝一, 朝一番'),
  means('part', { repeat: { unit: 'hours' }, isOnTheHour: true }, '毎正時, 毎時0分, 毎時00分, 毎時ちょうど'),
  means('part', { isInWorkHours: true }, '勤務時間中, 勤務時間内, 勤務中, 営業時間中, 営業時間内, 業務時間中, 仕事中'),
  ...roles({
    every: '毎',
    eachMark: 'ごと, 毎, 間隔, のたび, の度',
    'ja:apart': 'おき, 置き',
    times: '回, 度',
    stopAfter: '全, 計, 合計, 全部で',
    exceptMark: `以外, 除く, ${joined('を, は', '除く, 除いて, 除き, 除いた, のぞく, のぞいて, 除外')}`,
    holidays: '祝日, 祝, 祝祭日, 祭日',
  }),
];

export const japaneseLexicon = (): Lexicon => ({
  entries: [...sharedEntries(), ...days(), ...hours(), ...lengths(), ...repeats(), ...sentenceWords()],
  cellEntries: scheduleWords(),
  dateOrder: 'mdy',
});
