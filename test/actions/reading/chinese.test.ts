// The sentences are model-written. It is Monday 21 December 2026, 10:00, in Berlin, and times are Berlin's.
import { expect, test } from 'vitest';
import { InputError } from '../../../src/main/util/errors.ts';
import { eachText, inBerlin, startReading } from '../../support/reading.ts';

const CHOICES = { language: 'zh' };
/** A reminder that does not end has as many dates as are asked for. */
const ENDLESS = 20;

test.each([
  ['明天下午两点半', '2026-12-22 14:30'],
  ['3.19 下午3点', '2027-03-19 15:00'],
  ['3.5小时后', '2026-12-21 13:30'],
  ['会议时间：2027/03/18 19:00-20:00', '2027-03-18 19:00 to 2027-03-18 20:00'],
  ['东京时间 1月8日周五 15:00', '2027-01-08 07:00'],
  ['大后天上午十点一刻', '2026-12-24 10:15'],
  ['下礼拜三晚上八点', '2026-12-30 20:00'],
  ['下下周一早上9点', '2027-01-04 09:00'],
  ['这个星期天中午12点', '2026-12-27 12:00'],
  ['明天中午一点', '2026-12-22 13:00'],
  ['明天上午12点', '2026-12-22 12:00'],
  ['今晚12点', '2026-12-22 00:00'],
  ['今晚凌晨一点', '2026-12-22 01:00'],
  ['明天凌晨两点', '2026-12-22 02:00'],
  ['下午三点零五分', '2026-12-21 15:05'],
  ['下午差五分三点', '2026-12-21 14:55'],
  ['晚上八点差一刻', '2026-12-21 19:45'],
  ['周五晚8点', '2026-12-25 20:00'],
  ['二〇二七年三月五日', '2027-03-05 00:00'],
  ['民國116年1月15日', '2027-01-15 00:00'],
  ['明年2月14号晚上7点', '2027-02-14 19:00'],
  ['下个月第二个星期二', '2027-01-12 00:00'],
  ['一月最后一个周五', '2027-01-29 00:00'],
  ['月底', '2026-12-31 00:00'],
  ['一个半小时后', '2026-12-21 11:30'],
  ['两个月以后', '2027-02-21 10:00'],
  ['一刻钟后', '2026-12-21 10:15'],
  ['再过二十分钟', '2026-12-21 10:20'],
  ['三天后下午三点', '2026-12-24 15:00'],
  ['半年后', '2027-06-21 10:00'],
  ['农历八月十五', '2027-09-15 00:00'],
  ['正月十五晚上七点', '2027-02-20 19:00'],
  ['大年初一', '2027-02-06 00:00'],
  ['除夕晚上八点', '2027-02-05 20:00'],
  ['腊月廿三', '2027-01-30 00:00'],
  ['国庆节', '2027-10-01 00:00'],
  ['圣诞节前两天', '2026-12-23 00:00'],
  ['下周末', '2027-01-02 00:00 to 2027-01-04 00:00'],
  ['明天下午三到五点', '2026-12-22 15:00 to 2026-12-22 17:00'],
  ['明天9点至11点半', '2026-12-22 09:00 to 2026-12-22 11:30'],
  ['周二上午9点到周三下午5点', '2026-12-22 09:00 to 2026-12-23 17:00'],
  ['明天下午2点开始，两个小时', '2026-12-22 14:00 to 2026-12-22 16:00'],
  ['1月5日（周二）14:00-15:30', '2027-01-05 14:00 to 2027-01-05 15:30'],
  ['禮拜五下午４點', '2026-12-25 16:00'],
  ['1月3日到5日', '2027-01-03 00:00 to 2027-01-06 00:00'],
  ['周二十点', '2026-12-22 10:00'],
  ['明天一点', '2026-12-22 13:00'],
  ['北京时间明天下午三点', '2026-12-22 08:00'],
  ['明天北京时间下午三点', '2026-12-22 08:00'],
  ['紐約時間明天早上九點', '2026-12-22 15:00'],
  ['明天下午3点（伦敦时间）', '2026-12-22 16:00'],
  ['加州时间周三早上8点', '2026-12-23 17:00'],
  ['我们按东京时间明天18点开会吧', '2026-12-22 10:00'],
  ['明天下午3点合作方来访', '2026-12-22 15:00'],
  ['周二不行，周三下午3点可以吗？', '2026-12-23 15:00'],
  ['周三下午2点或者4点怎么样', '2026-12-23 14:00'],
  ['不是明天，是后天下午三点', '2026-12-23 15:00'],
  ['周二的会议改到周四下午3点', '2026-12-24 15:00'],
  ['明天的会从下午3点改到4点', '2026-12-22 16:00'],
  ['你好，请问1月12号上午10点有时间吗？', '2027-01-12 10:00'],
  ['纽约明天下午3点', '2026-12-22 21:00'],
  ['明天纽约下午3点', '2026-12-22 21:00'],
  ['墨尔本周三下午3点', '2026-12-23 05:00'],
  ['明天下午3点多伦多时间', '2026-12-22 21:00'],
  ['后天早上八点半', '2026-12-23 08:30'],
  ['下星期四上午11:00', '2026-12-31 11:00'],
  ['1月10日 晚上7点到9点', '2027-01-10 19:00 to 2027-01-10 21:00'],
  ['明儿早上六点', '2026-12-22 06:00'],
  ['四十五分钟之后', '2026-12-21 10:45'],
  ['这个月28号', '2026-12-28 00:00'],
  ['明年元旦', '2027-01-01 00:00'],
  ['平安夜晚上九点', '2026-12-24 21:00'],
  ['周四下午两点到四点半', '2026-12-24 14:00 to 2026-12-24 16:30'],
  ['咱们周三中午十二点半见', '2026-12-23 12:30'],
  ['我周二有事，周四上午十点可以', '2026-12-24 10:00'],
  ['会议定于2027年1月6日上午9时举行', '2027-01-06 09:00'],
  ['一百二十分钟后', '2026-12-21 12:00'],
  ['下周二的下午三点', '2026-12-29 15:00'],
  ['从明天到周五', '2026-12-22 00:00 to 2026-12-26 00:00'],
  ['明天晚上的八点', '2026-12-22 20:00'],
  ['早上7点半至8点', '2026-12-22 07:30 to 2026-12-22 08:00'],
  ['大前天', '2026-12-18 00:00'],
  ['上周末', '2026-12-19 00:00 to 2026-12-21 00:00'],
  ['3周后的今天', '2027-01-11 00:00'],
  ['明天早上八点一刻左右', '2026-12-22 08:15'],
  ['2027.1.5 14:00', '2027-01-05 14:00'],
  ['下午5点30分15秒', '2026-12-21 17:30'],
  ['明日午后二时', '2026-12-22 14:00'],
  ['三月三十一日', '2027-03-31 00:00'],
  ['两个钟头以后', '2026-12-21 12:00'],
  ['周三下午3点 UTC+8', '2026-12-23 08:00'],
  ['这周三到下周一', '2026-12-23 00:00 to 2026-12-29 00:00'],
  ['1月份的第一个星期一', '2027-01-04 00:00'],
  ['从现在起两小时', '2026-12-21 10:00 to 2026-12-21 12:00'],
  ['明天 下午 3 点', '2026-12-22 15:00'],
  ['2027 年 1 月 5 日 10:00', '2027-01-05 10:00'],
  ['周五下午3点，别迟到', '2026-12-25 15:00'],
  ['今晚7:30', '2026-12-21 19:30'],
])('%s is %s', (text, local) => {
  const { utcIso, endIso } = startReading().time(text, CHOICES);
  expect([utcIso, endIso].filter(Boolean).map(inBerlin).join(' to ')).toBe(local);
});

test.each(['明天没空', '多喝一点水', '我有三点建议', '日本', '十分感谢', '明天25点', '13月1号'])(
  '%s is refused as a time',
  (text) => {
    expect(() => startReading().time(text, CHOICES)).toThrow(InputError);
  },
);

test.each(['亚特兰蒂斯时间下午3点', '过几天下午3点', '明天晚一点', '明年农历八月十五', '今天晚些时候', '过去三天'])(
  '%s is not wholly understood, and a note says so',
  (text) => {
    expect(startReading().time(text, CHOICES).notes).not.toEqual([]);
  },
);

test.each([
  ['明早七点叫我起床', '起床', '2026-12-22 07:00', 1],
  ['十分钟后关火', '关火', '2026-12-21 10:10', 1],
  ['下午三点多喝一点水', '多喝一点水', '2026-12-21 15:00', 1],
  ['记得明天中午12点给妈妈打电话', '给妈妈打电话', '2026-12-22 12:00', 1],
  ['别忘了周五下午4点交周报', '交周报', '2026-12-25 16:00', 1],
  ['明天8点到公司打卡', '到公司打卡', '2026-12-22 08:00', 1],
  ['明天下午3点在3号会议室开会', '在3号会议室开会', '2026-12-22 15:00', 1],
  ['明天下午3点在上海开会', '在上海开会', '2026-12-22 15:00', 1],
  ['周六11点买圣诞礼物', '买圣诞礼物', '2026-12-26 11:00', 1],
  ['中秋节晚上8点赏月', '赏月', '2027-09-15 20:00', 1],
  ['明天晚上7点和小李一起吃饭', '和小李一起吃饭', '2026-12-22 19:00', 1],
  ['泡面 3分钟', '泡面', '2026-12-21 10:03', 1],
  ['请在明天上午十点提醒我买三斤苹果', '买三斤苹果', '2026-12-22 10:00', 1],
  ['周五下午5点前交报告', '交报告', '2026-12-25 17:00', 1],
  ['伦敦时间下午3点打电话', '打电话', '2026-12-21 16:00', 1],
  ['明天下午3点开会，提前10分钟提醒我', '开会', '2026-12-22 14:50', 1],
  ['元旦去爬山', '去爬山', '2027-01-01 09:00', 1],
  ['每个工作日早上9点半站会', '站会', '2026-12-22 09:30, 2026-12-23 09:30', ENDLESS],
  ['周一到周五早上7点跑步', '跑步', '2026-12-22 07:00, 2026-12-23 07:00', ENDLESS],
  ['每周二、四晚上8点健身', '健身', '2026-12-22 20:00, 2026-12-24 20:00', ENDLESS],
  ['每周六和周日上午10点练琴', '练琴', '2026-12-26 10:00, 2026-12-27 10:00', ENDLESS],
  ['每隔一天晚上9点浇花', '浇花', '2026-12-21 21:00, 2026-12-23 21:00', ENDLESS],
  ['每隔两小时喝水', '喝水', '2026-12-21 12:00, 2026-12-21 14:00', ENDLESS],
  ['每两周的周五下午4点复盘', '复盘', '2026-12-25 16:00, 2027-01-08 16:00', ENDLESS],
  ['每月最后一天晚上8点记账', '记账', '2026-12-31 20:00, 2027-01-31 20:00', ENDLESS],
  ['每月最后一个周五下午5点聚餐', '聚餐', '2026-12-25 17:00, 2027-01-29 17:00', ENDLESS],
  ['每晚十点半关灯', '关灯', '2026-12-21 22:30, 2026-12-22 22:30', ENDLESS],
  ['每天中午12点吃药，连续5天', '吃药', '2026-12-21 12:00, 2026-12-22 12:00', 5],
  ['每天早上8点跑步，周二除外', '跑步', '2026-12-23 08:00, 2026-12-24 08:00', ENDLESS],
  ['除了周末以外每天晚上9点背单词', '背单词', '2026-12-21 21:00, 2026-12-22 21:00', ENDLESS],
  ['从下周一开始每天早上7点晨读', '晨读', '2026-12-28 07:00, 2026-12-29 07:00', ENDLESS],
  ['每天下午6点写日报直到月底', '写日报', '2026-12-21 18:00, 2026-12-22 18:00', 11],
  ['每月农历十五早上8点上香', '上香', '2026-12-23 08:00, 2027-01-22 08:00', ENDLESS],
  ['农历每月初一和十五早上8点上香', '上香', '2026-12-23 08:00, 2027-01-08 08:00', ENDLESS],
  ['每年3月8日上午9点买花', '买花', '2027-03-08 09:00, 2028-03-08 09:00', ENDLESS],
  ['每天9点到17点每小时站起来', '站起来', '2026-12-21 11:00, 2026-12-21 12:00', ENDLESS],
  ['每天早晚8点刷牙', '刷牙', '2026-12-21 20:00, 2026-12-22 08:00', ENDLESS],
  ['每季度最后一天下午5点报税', '报税', '2026-12-31 17:00, 2027-03-31 17:00', ENDLESS],
  ['后天上午10点去银行办卡', '去银行办卡', '2026-12-23 10:00', 1],
  ['一小时后提醒我收衣服', '收衣服', '2026-12-21 11:00', 1],
  ['每周日晚上八点给爸妈打电话', '给爸妈打电话', '2026-12-27 20:00, 2027-01-03 20:00', ENDLESS],
  ['每天上午10点和下午3点喝水', '喝水', '2026-12-21 15:00, 2026-12-22 10:00', ENDLESS],
  ['每个月的最后一个工作日下午4点报销', '报销', '2026-12-31 16:00, 2027-01-29 16:00', ENDLESS],
  ['每隔30分钟休息一下', '休息一下', '2026-12-21 10:30, 2026-12-21 11:00', ENDLESS],
  ['周一、周三、周五早上7点跑步', '跑步', '2026-12-23 07:00, 2026-12-25 07:00', ENDLESS],
  ['每年的5月20号上午9点买礼物', '买礼物', '2027-05-20 09:00, 2028-05-20 09:00', ENDLESS],
  ['今天下午四点半接孩子', '接孩子', '2026-12-21 16:30', 1],
  ['1月8号下午2点面试', '面试', '2027-01-08 14:00', 1],
  ['每天晚上11点睡觉，周五周六除外', '睡觉', '2026-12-21 23:00, 2026-12-22 23:00', ENDLESS],
  ['接下来两周每天中午12点吃药', '吃药', '2026-12-21 12:00, 2026-12-22 12:00', 14],
  ['每週三晚上七點上課，共八次', '上課', '2026-12-23 19:00, 2026-12-30 19:00', 8],
  ['提醒我下午两点多带伞', '带伞', '2026-12-21 14:00', 1],
  ['明天上午九点整理文件', '整理文件', '2026-12-22 09:00', 1],
  ['下午3点后台部署', '后台部署', '2026-12-21 15:00', 1],
  ['明天下午3点前台取快递', '前台取快递', '2026-12-22 15:00', 1],
  ['明天上午10点开始写论文', '写论文', '2026-12-22 10:00', 1],
  ['每2周的周一上午11点复查', '复查', '2026-12-21 11:00, 2027-01-04 11:00', ENDLESS],
  ['从1月4日到1月8日每天上午9点培训', '培训', '2027-01-04 09:00, 2027-01-05 09:00', 5],
  ['晚上8点看《明天会更好》', '看《明天会更好》', '2026-12-21 20:00', 1],
  ['1月1日起每天6点起床', '起床', '2027-01-01 06:00, 2027-01-02 06:00', ENDLESS],
  ['每小时喝一点水', '喝一点水', '2026-12-21 11:00, 2026-12-21 12:00', ENDLESS],
])('%s is a reminder', (text, title, first, count) => {
  const preview = startReading().preview(text, { ...CHOICES, count: ENDLESS });
  const dates = preview.upcomingLocal.map((local) => local.slice(0, 16).replace('T', ' '));
  expect([preview.title, dates.slice(0, 2).join(', '), dates.length]).toEqual([title, first, count]);
});

test.each(['每周三次健身', '除了下雨天每天8点跑步'])('the repeat of %s is refused', (text) => {
  expect(() => startReading().preview(text, CHOICES)).toThrow(InputError);
});

test.each(['倒计时3分钟', '计时三分钟', '定个3分钟的闹钟', '3分钟后提醒我'])('%s is a timer', (text) => {
  expect(startReading().preview(text, CHOICES).upcomingLocal).toEqual([expect.stringContaining('2026-12-21T10:03')]);
});

test.each(
  eachText([
    [
      'answer',
      '火星上现在几点？ | 月球現在幾點 | 地球到火星的信号延迟是多少 | 光从太阳到地球要多久 | 离圣诞节还有几天 | 3月5日是星期几 | 今天农历几号',
    ],
    ['find_date', '下一次满月是什么时候 | 春节是哪天？ | 什么时候是中秋节'],
    ['show_time', '明天下午3点怎么样 | 周一'],
    ['reminder', '25分钟 | 明天下午3点看牙医 | 明天问他什么时候到'],
  ]),
)('in the box, %s is of the kind %s', async (text, kind) => {
  expect((await startReading().readings(text, CHOICES))[0]?.kind).toBe(kind);
});

test.each([
  ['纽约现在几点', '04:00'],
  ['北京时间明天下午3点是纽约几点', '02:00'],
])('%s is answered with %s', async (text, time) => {
  const [answer] = await startReading().readings(text, CHOICES);
  expect(answer).toMatchObject({ kind: 'answer', title: expect.stringContaining(time), notes: [] });
});

test.each([
  ['设计师在伦敦', '设计师', 'Europe/London'],
  ['设计师，伦敦', '设计师', 'Europe/London'],
  ['纽约的小李', '小李', 'America/New_York'],
  ['添加东京', '东京', 'Asia/Tokyo'],
  ['舊金山', '旧金山', 'America/Los_Angeles'],
])('%s adds %s in %s', async (text, title, tz) => {
  const [reading] = await startReading().readings(text, CHOICES);
  expect(reading).toMatchObject({ kind: 'add_place', title, location: { tz } });
});

function withColleague() {
  const started = startReading();
  started.call('save_location', { type: 'earth', tz: 'Europe/Madrid', label: '小王' });
  const { id } = started.call('list_locations').locations.find(({ label }) => label === '小王');
  const changes = (about, text, choices = {}) => started.call('read_schedule', { id, about, text, ...choices }).changes;
  return { ...started, changes };
}

test.each([
  ['hours', '周一到周五9点到18点，午休12点到1点', 'Mon-Fri 9-12, 13-18'],
  ['hours', '周一至周四 9:00-17:00，周五 9:00-13:00', 'Mon-Thu 9-17; Fri 9-13'],
  ['hours', '周三不上班', 'Wednesdays off'],
  ['hours', '周一三五 10-16', 'Mon, Wed, Fri 10-16'],
  ['hours', '工作日上午10点到下午7点', 'Mon-Fri 10-19'],
  ['away', '下周去伦敦出差', 'in London 2026-12-28 to 2027-01-03'],
  ['away', '5月3日到7日休假', 'off 2027-05-03 to 2027-05-07'],
  ['away', '明天起请三天假', 'off 2026-12-22 to 2026-12-24'],
  ['away', '下周一到周三在巴黎', 'in Paris 2026-12-28 to 2026-12-30'],
])('as %s, %s is %s', (about, text, english) => {
  const { changes } = withColleague();
  expect(changes(about, text, CHOICES)).toEqual(changes(about, english));
});

test('a sentence about a colleague changes their days', async () => {
  const { readings, changes } = withColleague();
  const [reading] = await readings('小王下周去东京出差', CHOICES);
  expect(reading.changes).toEqual(changes('away', 'in Tokyo 2026-12-28 to 2027-01-03'));
});

test.each([
  'tomorrow at 3pm',
  'every day at 8am and 8pm',
  'every other Tuesday at 7pm until 1 June',
  'every month on the 31st if it has one at 9am',
  'every month on the 31st or else the last day at 9am',
  'the 5th work day of every month at 10am',
  'the 5th weekday of every month at 9am',
  'every 3 weekdays at 9am',
  'FREQ=MONTHLY;BYMONTHDAY=-2 at 9am',
  'FREQ=MONTHLY;BYDAY=-2SU at 9am',
  'RSCALE=CHINESE;FREQ=MONTHLY;BYMONTHDAY=1,15 at 9am',
  'every weekday at 8am except holidays',
  'every day at 7am except 4 January to 8 January',
  'every Monday at 9am only in June and July',
  'every Thursday at 8pm 4 times',
  'every hour during work hours',
  'every year on 15 Nisan at 6pm',
  'every year on the 15th day of the 8th lunar month at 9am',
  'every month on the 1st by the Hebrew calendar at 9am',
  'every Easter at 9am',
  'every full moon',
  '10 minutes before sunrise every day in Paris',
  'every work day at the start of work',
])('the description of %s is read back as the same reminder', (text) => {
  const { preview } = startReading();
  const choices = { ...CHOICES, count: ENDLESS };
  const { description, upcomingLocal } = preview(`Xyz ${text}`, choices);
  expect(description).toMatch(/\p{sc=Han}/u);
  expect(preview(`Xyz ${description}`, choices)).toMatchObject({ title: 'Xyz', upcomingLocal });
});

test.each(['Mon-Fri 9-12, 13-17', 'Mon-Thu 9-17; Fri 9-13', 'Sun-Thu 22:00-06:00'])(
  'the summary of %s is read back',
  (text) => {
    const { call } = startReading();
    const { id } = call('save_location', { type: 'earth', tz: 'Asia/Tokyo' });
    const read = (words) => call('read_schedule', { id, about: 'hours', text: words, ...CHOICES });
    expect(read(read(text).summary).changes).toEqual(read(text).changes);
  },
);

test('an offer and a copied line are read back', async () => {
  const { callIn, time } = startReading();
  const slots = ['05', '06'].map((day) => ({
    startIso: `2027-01-${day}T14:00:00.000Z`,
    endIso: `2027-01-${day}T15:00:00.000Z`,
  }));
  const locations = [{ type: 'earth', tz: 'Europe/Berlin' }];
  const { offer } = await callIn(CHOICES.language, 'export_meeting', { locations, slots, offerTz: 'Asia/Tokyo' });
  expect(time(offer, CHOICES).proposals).toMatchObject(
    slots.map(({ startIso, endIso }) => ({ utcIso: startIso, endIso })),
  );
  expect(time(time(slots[0].startIso, CHOICES).line, CHOICES).utcIso).toBe(slots[0].startIso);
});

test('a trip to an unknown place is refused, and a task about a trip stays a reminder', async () => {
  const { call, readings } = startReading();
  call('save_location', { type: 'earth', tz: 'Europe/Madrid', label: '小王' });
  expect(await call('read_text', { text: '小王下周去呼噜噜出差', ...CHOICES })).toMatchObject({
    readings: [],
    problem: expect.stringContaining('呼噜噜'),
  });
  expect((await readings('小王下周一报销出差费用', CHOICES))[0].kind).toBe('reminder');
});

test('work days before a shorter repeat say when it runs', () => {
  const { title, upcomingLocal } = startReading().preview('工作日9点到13点每两小时喝水', { ...CHOICES, count: 3 });
  expect([title, ...upcomingLocal.map((local) => local.slice(0, 16))]).toEqual([
    '喝水',
    '2026-12-21T11:00',
    '2026-12-21T13:00',
    '2026-12-22T09:00',
  ]);
});
