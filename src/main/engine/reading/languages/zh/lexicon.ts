// The Chinese words are model-written, and no native speaker has checked them. Each is read in traditional characters too.
import { HOUR_MS } from '../../../../../shared/units.ts';
import { hanSpellings } from '../../../../util/han.ts';
import { requireNamedDate } from '../../../sky/named-dates.ts';
import { one, TODAY } from '../../day-algebra.ts';
import { figure } from '../../grammar.ts';
import { means, roles, type Entry, type Lexicon } from '../../lexicon.ts';
import { date } from '../../rules/days.ts';
import type { Day, Period } from '../../values.ts';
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
  weekdays,
  WEEKDAYS,
  WEEKEND,
} from '../common-entries.ts';
import {
  daySigns,
  inCharacters,
  joined,
  nearDays,
  periods,
  setDates,
  sharedEntries,
  shortUnit,
} from '../han/entries.ts';
import { scheduleWords, sentenceWords } from './sentence-words.ts';

const WEEK = '周, 星期, 礼拜';
const DAY_SIGNS = ['一, 1', '二, 2', '三, 3', '四, 4', '五, 5', '六, 6', '日, 天, 7'];
const NEARBY = [
  '上上, 上上个',
  '上, 上个, 上一, 上一个',
  '这, 这个, 本, 这一, 今个',
  '下, 下个, 下一, 下一个',
  '下下, 下下个',
];

const nearby = (name: Period['unit'], words: string): Entry[] =>
  periods(
    name,
    NEARBY.map((starts) => joined(starts, words)),
  );

const chineseMonth = (month: string, words: string): Entry =>
  means('otherMonth', { calendar: 'chinese', month }, words);

function newYearsEve(): Day {
  const name = 'Chinese New Year';
  return { kind: 'offset', from: { kind: 'named', named: requireNamedDate(name), words: name }, by: { days: -1 } };
}

/** The calendars know these days only where home has China's holidays, or not at all. */
const ownDays = (): Entry[] => [
  ...setDates([
    [3, 12, '植树节'],
    [5, 4, '青年节, 五四青年节'],
    [6, 1, '儿童节, 六一儿童节, 六一节'],
    [8, 1, '建军节'],
    [9, 10, '教师节'],
    [10, 1, '国庆节, 国庆, 十一国庆节'],
    [11, 11, '双十一, 双11, 光棍节'],
    [12, 12, '双十二, 双12'],
  ]),
  means('day', newYearsEve(), '除夕, 除夕夜, 大年三十, 年三十, 大年夜'),
  means('day', { kind: 'other_calendar', calendar: 'chinese', month: '12', day: 8 }, '腊八, 腊八节'),
  chineseMonth('1', '正月, 大年'),
  chineseMonth('11', '冬月'),
  chineseMonth('12', '腊月'),
];

const days = (): Entry[] => [
  ...weekdays(DAY_SIGNS.map((signs) => joined(WEEK, signs))),
  ...daySigns(DAY_SIGNS),
  means('weekday', WEEKEND, '周末, 双休日, 周六日'),
  ...nearDays([
    '大前天',
    '前天, 前日',
    '昨天, 昨日, 昨儿',
    '今天, 今日, 今儿, 今儿个, 本日',
    '明天, 明日, 明儿, 明儿个',
    '后天, 后日',
    '大后天',
  ]),
  ...nearby('weeks', WEEK),
  ...periods('months', [
    '上上月, 上上个月',
    '上月, 上个月, 上一个月',
    '本月, 这月, 这个月, 当月',
    '下月, 下个月, 下一个月',
    '下下月, 下下个月',
  ]),
  ...nearby('quarters', '季度'),
  ...periods('years', ['前年', '去年, 上一年', '今年, 本年', '明年, 来年, 下一年', '后年']),
  means('period', { kind: 'period', unit: 'months', month: 1 }, '元月'),
  means('day', { kind: 'nth', position: -1, of: 'days' }, '月底, 月末'),
  means('day', { kind: 'nth', position: 1, of: 'days' }, '月初'),
  means('day', date(15), '月中'),
  means('day', date(31, 12), '年底, 年末'),
  means('day', date(1, 1), '年初'),
  means('day', { kind: 'offset', from: TODAY, by: { workDays: 1 } }, '下个工作日, 下一个工作日, 下一工作日'),
  means('which', 'next', '下次, 下一次, 下个, 下一个, 下次的, 下一次的', { isWeak: true }),
  means('which', 'this', '这次, 这个', { isWeak: true }),
  means('which', 'last', '上次, 上一次, 上个, 上一个', { isWeak: true }),
  means('ordinals', [-1], '最后一个, 最后一, 最后的, 最后1个'),
  means('ordinals', [1], '首个, 头一个'),
  means('calendar', 'chinese', '农历, 阴历, 旧历, 夏历'),
  means('calendar', 'hebrew', '希伯来历, 犹太历'),
  means('calendar', 'islamic_umalqura', '伊斯兰历, 回历'),
  means('calendar', 'persian', '波斯历, 伊朗历'),
  means('calendar', 'coptic', '科普特历'),
  means('calendar', 'ethiopic', '埃塞俄比亚历'),
  means('calendar', 'indian', '印度国定历, 印度历'),
  ...ownDays(),
  ...roles({
    dayMark: '日, 号',
    monthMark: '月份',
    lunarMark: '农历, 阴历, 旧历, 夏历',
    leapMark: '闰',
    calendarWord: '历',
    endMark: '底, 末, 最后一天',
    beginningMark: '初, 第一天',
    fromEndMark: '倒数',
    'zh:week': WEEK,
    'zh:day': '日',
    'zh:dayAfter': '第二天, 次日',
    'zh:sameDay': '当天, 那天',
    'zh:nextDay': '次日, 第二天',
    'zh:republic': '民国',
    'zh:lunarDay': '初',
    'zh:lunarDate': `廿, ${joined('初', Array.from({ length: 10 }, (_, at) => inCharacters(at + 1)).join())}`,
  }),
];

const occasion = (hour: number, words: string): Entry => means('partOfDay', { hour, isOccasion: true }, words);
const meal = (hour: number, words: string): Entry =>
  means('partOfDay', { hour, isOccasion: true, isMeal: true }, words, { isWeak: true });

const hours = (): Entry[] => [
  noon('正午'),
  midnight('午夜, 子夜'),
  means('fraction', 1 / 4, '一刻, 1刻'),
  means('fraction', 3 / 4, '三刻, 3刻'),
  means('partOfDay', { hour: 3 }, '凌晨'),
  means('partOfDay', { hour: 6 }, '清晨, 清早, 黎明'),
  means('partOfDay', MORNING, '早上, 上午, 早晨, 早间, 一早, 一大早, 大早上'),
  means('partOfDay', MIDDAY, '中午, 正午, 午间, 晌午'),
  means('partOfDay', AFTERNOON, '下午, 午后'),
  means('partOfDay', { hour: 18 }, '傍晚, 黄昏'),
  means('partOfDay', NIGHT, '晚上, 晚间, 夜里, 夜晚, 夜间'),
  means('partOfDay', { hour: 23, isNight: true }, '深夜, 半夜, 午夜'),
  means('partsOfDay', one(END_OF_WORK), '下班前, 下班之前'),
  means('partsOfDay', { items: [MORNING, MIDDAY, EVENING] }, '早中晚'),
  meal(8, '早饭, 早餐'),
  meal(12, '午饭, 午餐, 中饭'),
  meal(19, '晚饭, 晚餐'),
  occasion(9, '早饭后, 早餐后'),
  occasion(11, '午饭前'),
  occasion(14, '午饭后, 午餐后, 午休后'),
  occasion(16, '放学后'),
  occasion(18, '下班后, 下班以后, 晚饭前'),
  occasion(20, '晚饭后, 晚餐后'),
  occasion(22, '睡前, 睡觉前'),
  partOfRelativeDay(-1, NIGHT, '昨晚, 昨夜, 昨晚上'),
  partOfRelativeDay(0, MORNING, '今早, 今晨, 今早上'),
  partOfRelativeDay(0, NIGHT, '今晚, 今夜, 今晚上'),
  partOfRelativeDay(1, MORNING, '明早, 明晨, 明早上'),
  partOfRelativeDay(1, NIGHT, '明晚, 明晚上'),
  ...roles({ sol: '火星日' }),
  means('event', 'sunrise', '日出, 天亮'),
  means('event', 'sunset', '日落, 天黑, 太阳落山'),
  means('part', { event: 'work_start' }, '上班时'),
  means('part', { event: 'work_end' }, '下班时'),
  means('part', { isSameTime: true }, '同一时间, 这个时候, 这时候, 这个时间, 这个点'),
  means('hours', { start: { ms: 9 * HOUR_MS, words: '9:00' }, end: { ms: 17 * HOUR_MS, words: '17:00' } }, '朝九晚五'),
  ...roles({
    hourMark: '点, 时, 点钟',
    now: '现在, 此时, 此刻, 目前, 当前, 马上, 立刻, 立即',
    sharp: '整, 左右, 前后, 许, 准时, 多',
    morningEvent: '起床, 叫醒, 闹钟, 上班, 晨跑, 早会, 晨会, 早饭, 早餐',
    eveningEvent: '睡觉, 聚餐, 晚会, 晚宴, 电影, 下班, 夜宵',
    'zh:early': '早',
    'zh:late': '晚',
    'zh:short': '差',
    'zh:past': '过',
    'zh:zero': '零, 又',
    'zh:when': '时, 的时候, 时分',
  }),
];

const lengths = (): Entry[] => [
  means('numeral', { value: 2 }, '两, 俩'),
  shortUnit('seconds', '秒, s'),
  shortUnit('minutes', 'min'),
  shortUnit('hours', 'h'),
  shortUnit('days', '天'),
  shortUnit('weeks', '周'),
  shortUnit('years', '年'),
  unit('seconds', '秒钟'),
  unit('minutes', '分钟'),
  unit('minutes', '刻钟', 15),
  unit('hours', '小时, 钟头'),
  unit('workDays', '工作日'),
  shortUnit('weekdays', '平日'),
  unit('weeks', '星期, 礼拜'),
  unit('quarters', '季度'),
  means('role', 'ago', '前', { isWeak: true }),
  ...roles({
    ago: '之前, 以前',
    later: '后, 之后, 以后, 过后',
    withinMark: '内, 之内, 以内',
    around: '大约, 大概, 差不多',
    'zh:roughly': '约',
    'zh:piece': '个',
    'zh:about': '左右',
    'zh:inAnother': '过, 再过',
    'zh:ahead': '提前, 提早',
  }),
];

const repeats = (): Entry[] => [
  every('hours', '每小时'),
  every('days', '每天, 每日, 天天'),
  every('days', '隔天, 隔日', 2),
  every('workDays', '每逢工作日'),
  means('repeat', { unit: 'workDays' }, '工作日'),
  means('repeat', { days: [WEEKDAYS] }, '平日'),
  every('weeks', joined('每, 每个', WEEK)),
  every('weeks', '隔周, 双周, 每隔周, 每双周', 2),
  every('months', '每月, 每个月, 月月'),
  every('months', '隔月', 2),
  every('quarters', '每季度, 每季'),
  every('years', '每年, 年年'),
  everyPartOfDay(MORNING, '每早, 每晨'),
  everyPartOfDay(NIGHT, '每晚, 每夜, 每晚上'),
  means('part', { repeat: { unit: 'hours' }, isOnTheHour: true }, '每个整点, 每整点, 每逢整点, 每小时整点'),
  means('part', { isInWorkHours: true }, '工作时间, 上班时间, 工作时间内, 上班期间, 工作期间'),
  means('part', { isOnWorkDays: true }, '仅限工作日, 仅工作日, 只在工作日, 仅在工作日'),
  means('part', { shortMonths: 'last_day' }, joined('没有则为, 没有则, 没有就', '最后一天, 月底')),
  means('part', { shortMonths: 'none' }, '(如有)'),
  means('part', { lead: { minutes: 0 } }, '不提前'),
  means('part', { lightDelay: true }, '预留信号传输时间'),
  every('days', '每个火星日, 每个当地日'),
  every('workDays', '每个火星工作日, 每个当地工作日'),
  ...roles({
    ruleMark: '按规则',
    correlation: '按换算常数',
    'zh:only': '仅限, 仅, 只在, 仅在',
    every: '每, 每个, 每逢, 每到, 逢, 每过',
    times: '次, 遍, 回',
    stopAfter: '共, 一共, 总共, 共计, 重复, 连续',
    except: '除了, 除去, 不包括, 不含, 跳过',
    'zh:except': '除',
    exceptMark: '除外, 以外',
    holidays: '节假日, 法定节假日, 假日, 法定假日, 公众假期',
    'zh:eachTime': '每次, 每回',
    'zh:apart': '每隔, 隔',
    'zh:outside': '外, 之外',
    'zh:lasting': '连续, 持续, 为期, 共, 一共, 坚持, 连吃, 时长',
    'zh:coming': '接下来, 接下来的, 未来, 今后',
  }),
];

/** 3.19 is a date only before a day's mark, a weekday or an hour with its part of the day. */
const DOTTED_DATE = figure(
  'day',
  'mm.dd',
  /(?<![\d.:])(?<month>0?[1-9]|1[0-2])\.(?<day>[0-3]?\d)(?:[号號日]|(?= ?\(?(?:(?:[上中下]午|[早晚]上|凌晨) ?[\d一二两兩三四五六七八九十]|(?:[周週]|星期)[一二三四五六日天])))/,
  ({ month, day }) => date(Number(day), Number(month)),
);

const inBothScripts = (entries: readonly Entry[]): Entry[] =>
  entries.map((entry) => ({ ...entry, words: entry.words.flatMap(hanSpellings) }));

export const chineseLexicon = (): Lexicon => ({
  entries: inBothScripts([...sharedEntries(), ...days(), ...hours(), ...lengths(), ...repeats(), ...sentenceWords()]),
  cellEntries: inBothScripts([means('weekday', WEEKDAYS, '工作日'), ...scheduleWords()]),
  figures: [DOTTED_DATE],
  dateOrder: 'mdy',
  // 火星上 is "on Mars".
  placeNames: (words) => [words.replace(/(?<=[星球])上$/, '')],
});
