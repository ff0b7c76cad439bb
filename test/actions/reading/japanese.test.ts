// The sentences are model-written. It is Monday 21 December 2026, 10:00, in Berlin, and times are Berlin's.
import { expect, test } from 'vitest';
import { InputError } from '../../../src/main/util/errors.ts';
import { eachText, inBerlin, startReading } from '../../support/reading.ts';

const CHOICES = { language: 'ja' };
/** A reminder that does not end has as many dates as are asked for. */
const ENDLESS = 20;

test.each([
  ['あしたの午後３時', '2026-12-22 15:00'],
  ['明後日の朝10時半', '2026-12-23 10:30'],
  ['しあさっての正午', '2026-12-24 12:00'],
  ['来週火曜の14時', '2026-12-29 14:00'],
  ['再来週の月曜日 9:30', '2027-01-04 09:30'],
  ['金曜の25時', '2026-12-26 01:00'],
  ['金曜26:00', '2026-12-26 02:00'],
  ['金曜22:00〜25:30', '2026-12-25 22:00 to 2026-12-26 01:30'],
  ['R9.4.1', '2027-04-01 00:00'],
  ['日時：2027/03/18 19:00', '2027-03-18 19:00'],
  ['2027年1月8日金曜日 15:00（東京）', '2027-01-08 07:00'],
  ['金曜の深夜2時', '2026-12-26 02:00'],
  ['今夜0時', '2026-12-22 00:00'],
  ['午後3時10分前', '2026-12-21 14:50'],
  ['15時過ぎ', '2026-12-21 15:00'],
  ['令和9年3月5日 午前十時', '2027-03-05 10:00'],
  ['平成元年1月8日', '1989-01-08 00:00'],
  ['二〇二七年一月十五日', '2027-01-15 00:00'],
  ['1/8(金) 15:00〜16:00', '2027-01-08 15:00 to 2027-01-08 16:00'],
  ['1月11日（月・祝）13時', '2027-01-11 13:00'],
  ['来年の2月の第2火曜日', '2027-02-09 00:00'],
  ['1月の最終金曜日', '2027-01-29 00:00'],
  ['今月末', '2026-12-31 00:00'],
  ['来月末の17時', '2027-01-31 17:00'],
  ['3日後の15時', '2026-12-24 15:00'],
  ['一週間後', '2026-12-28 10:00'],
  ['1時間30分後', '2026-12-21 11:30'],
  ['あと10分', '2026-12-21 10:10'],
  ['2時間前', '2026-12-21 08:00'],
  ['半年後', '2027-06-21 10:00'],
  ['3営業日後の10時', '2026-12-24 10:00'],
  ['クリスマスイブの夜7時', '2026-12-24 19:00'],
  ['クリスマスの2日前', '2026-12-23 00:00'],
  ['成人の日の10時', '2027-01-11 10:00'],
  ['旧暦8月15日', '2027-09-15 00:00'],
  ['明日の午後2〜4時', '2026-12-22 14:00 to 2026-12-22 16:00'],
  ['明日13時から2時間', '2026-12-22 13:00 to 2026-12-22 15:00'],
  ['火曜の9時から水曜の17時まで', '2026-12-22 09:00 to 2026-12-23 17:00'],
  ['明日22時から翌6時まで', '2026-12-22 22:00 to 2026-12-23 06:00'],
  ['明日の午前11時〜午後1時', '2026-12-22 11:00 to 2026-12-22 13:00'],
  ['来週の今日', '2026-12-28 00:00'],
  ['週明けの10時', '2026-12-28 10:00'],
  ['明日のお昼12時', '2026-12-22 12:00'],
  ['明日PM3時', '2026-12-22 15:00'],
  ['金 15:00', '2026-12-25 15:00'],
  ['明日ロンドン時間の10時', '2026-12-22 11:00'],
  ['明日の東京の15時', '2026-12-22 07:00'],
  ['ニューヨーク時間で明日の朝9時', '2026-12-22 15:00'],
  ['明日15時（日本時間）', '2026-12-22 07:00'],
  ['明日15時JST', '2026-12-22 07:00'],
  ['太平洋時間の水曜午前8時', '2026-12-23 17:00'],
  ['水曜の15時 バリ', '2026-12-23 08:00'],
  ['会議は日本時間の明日18時からです', '2026-12-22 10:00'],
  ['明日の15時、シンガポール時間でお願いします', '2026-12-22 08:00'],
  ['月曜は無理ですが、火曜の15時なら大丈夫です', '2026-12-22 15:00'],
  ['水曜の14時か16時はいかがですか？', '2026-12-23 14:00'],
  ['明日ではなく明後日の15時でお願いします', '2026-12-23 15:00'],
  ['火曜から木曜に変更になりました', '2026-12-24 00:00'],
  ['お世話になっております。1月12日(火)の10時からでいかがでしょうか。', '2027-01-12 10:00'],
  ['明日一緒に15時に行きましょう', '2026-12-22 15:00'],
  ['日本の友達と明日16時', '2026-12-22 16:00'],
  ['1月下旬', '2027-01-21 00:00 to 2027-02-01 00:00'],
  ['あさっての朝八時半', '2026-12-23 08:30'],
  ['来週木曜 11:00', '2026-12-31 11:00'],
  ['1月10日の夜7時から9時', '2027-01-10 19:00 to 2027-01-10 21:00'],
  ['45分後', '2026-12-21 10:45'],
  ['今月の28日', '2026-12-28 00:00'],
  ['来年の元日', '2027-01-01 00:00'],
  ['木曜の午後2時〜4時半', '2026-12-24 14:00 to 2026-12-24 16:30'],
  ['水曜の12時半に会いましょう', '2026-12-23 12:30'],
  ['火曜は予定があるので木曜の10時でお願いします', '2026-12-24 10:00'],
  ['2027年1月6日(水) 午前9時より開催します', '2027-01-06 09:00'],
  ['明日から金曜まで', '2026-12-22 00:00 to 2026-12-26 00:00'],
  ['先週末', '2026-12-19 00:00 to 2026-12-21 00:00'],
  ['3週間後の今日', '2027-01-11 00:00'],
  ['明日の8時15分頃', '2026-12-22 08:15'],
  ['R9年1月5日', '2027-01-05 00:00'],
  ['17時30分15秒', '2026-12-21 17:30'],
  ['三月三十一日', '2027-03-31 00:00'],
  ['水曜15時 UTC+9', '2026-12-23 07:00'],
  ['1月の最初の月曜日', '2027-01-04 00:00'],
  ['今から2時間後', '2026-12-21 12:00'],
  ['今晩7:30', '2026-12-21 19:30'],
  ['明日15時、中国時間', '2026-12-22 08:00'],
  ['NY時間の明日9時', '2026-12-22 15:00'],
  ['来週の火曜日の午後3時以降でしたら空いております', '2026-12-29 15:00'],
  ['12/25(金)19時〜', '2026-12-25 19:00'],
  ['明日の午後三時ちょうど', '2026-12-22 15:00'],
  ['明朝6時', '2026-12-22 06:00'],
  ['1月5日の翌日', '2027-01-06 00:00'],
  ['二日後', '2026-12-23 10:00'],
  ['２時間半後', '2026-12-21 12:30'],
  ['明日の10:00-11:30はご都合いかがでしょうか', '2026-12-22 10:00 to 2026-12-22 11:30'],
  ['1月5日〜7日', '2027-01-05 00:00 to 2027-01-08 00:00'],
  ['今週の水曜か木曜の16時', '2026-12-23 16:00'],
  ['2027 年 1 月 5 日 10:00', '2027-01-05 10:00'],
  ['金曜日の夕方6時くらい', '2026-12-25 18:00'],
  ['明日の15時は会議があるので16時でお願いします', '2026-12-22 16:00'],
  ['来週の土日', '2027-01-02 00:00 to 2027-01-04 00:00'],
  ['10時5分過ぎ', '2026-12-21 10:05'],
])('%s is %s', (text, local) => {
  const { utcIso, endIso } = startReading().time(text, CHOICES);
  expect([utcIso, endIso].filter(Boolean).map(inBerlin).join(' to ')).toBe(local);
});

test.each(['明日は参加できません', '13月5日', '明日の30時', '日本', '一緒に', '2月30日'])(
  '%s is refused as a time',
  (text) => {
    expect(() => startReading().time(text, CHOICES)).toThrow(InputError);
  },
);

test.each(['アトランティス時間の15時', '数日後の15時', '翌週の15時', '明日の15時以降', '過去3日間'])(
  '%s is not wholly understood, and a note says so',
  (text) => {
    expect(startReading().time(text, CHOICES).notes).not.toEqual([]);
  },
);

test.each([
  ['明日の朝7時に起こして', '起こして', '2026-12-22 07:00', 1],
  ['30分したら洗濯物を取り込む', '洗濯物を取り込む', '2026-12-21 10:30', 1],
  ['歯医者は明日の15時', '歯医者', '2026-12-22 15:00', 1],
  ['田中さんと明日の12時にランチ', '田中さんとランチ', '2026-12-22 12:00', 1],
  ['明日の17時までにレポートを提出', 'レポートを提出', '2026-12-22 17:00', 1],
  ['明日10時にはがきを出す', 'はがきを出す', '2026-12-22 10:00', 1],
  ['18時ににんじんを買う', 'にんじんを買う', '2026-12-21 18:00', 1],
  ['金曜の19時に日本語の勉強', '日本語の勉強', '2026-12-25 19:00', 1],
  ['明日の16時に美容院の予約をリマインドして', '美容院の予約', '2026-12-22 16:00', 1],
  ['20時に薬を飲むのを忘れないで', '薬を飲む', '2026-12-21 20:00', 1],
  ['カップ麺 3分', 'カップ麺', '2026-12-21 10:03', 1],
  ['15時に第3会議室で打ち合わせ', '第3会議室で打ち合わせ', '2026-12-21 15:00', 1],
  ['明日の15時に東京で会議', '東京で会議', '2026-12-22 15:00', 1],
  ['明日18時にクリスマスケーキを受け取る', 'クリスマスケーキを受け取る', '2026-12-22 18:00', 1],
  ['母の誕生日プレゼントを土曜の11時に買う', '母の誕生日プレゼントを買う', '2026-12-26 11:00', 1],
  ['ロンドン時間の15時に電話', '電話', '2026-12-21 16:00', 1],
  ['毎月第2・第4火曜の8時にゴミ出し', 'ゴミ出し', '2026-12-22 08:00, 2027-01-12 08:00', ENDLESS],
  ['毎月最終金曜日の18時に飲み会', '飲み会', '2026-12-25 18:00, 2027-01-29 18:00', ENDLESS],
  ['毎週火・木の20時にジム', 'ジム', '2026-12-22 20:00, 2026-12-24 20:00', ENDLESS],
  ['毎週土曜と日曜の9時に掃除', '掃除', '2026-12-26 09:00, 2026-12-27 09:00', ENDLESS],
  ['月〜金の7時半に弁当', '弁当', '2026-12-22 07:30, 2026-12-23 07:30', ENDLESS],
  ['火曜以外毎日8時に散歩', '散歩', '2026-12-23 08:00, 2026-12-24 08:00', ENDLESS],
  ['土日を除く毎日22時に日記', '日記', '2026-12-21 22:00, 2026-12-22 22:00', ENDLESS],
  ['1日おきに21時に筋トレ', '筋トレ', '2026-12-21 21:00, 2026-12-23 21:00', ENDLESS],
  ['30分おきにストレッチ', 'ストレッチ', '2026-12-21 10:30, 2026-12-21 11:00', ENDLESS],
  ['3日に1回18時に水やり', '水やり', '2026-12-21 18:00, 2026-12-24 18:00', ENDLESS],
  ['毎晩10時に戸締まり', '戸締まり', '2026-12-21 22:00, 2026-12-22 22:00', ENDLESS],
  ['毎日8時と20時に目薬', '目薬', '2026-12-21 20:00, 2026-12-22 08:00', ENDLESS],
  ['5日間毎日12時に薬', '薬', '2026-12-21 12:00, 2026-12-22 12:00', 5],
  ['毎週水曜19時に講座 全4回', '講座', '2026-12-23 19:00, 2026-12-30 19:00', 4],
  ['今月末まで毎日18時に日報', '日報', '2026-12-21 18:00, 2026-12-22 18:00', 11],
  ['毎月1日と15日の9時に記帳', '記帳', '2027-01-01 09:00, 2027-01-15 09:00', ENDLESS],
  ['平日の9時から17時まで1時間ごとに休憩', '休憩', '2026-12-21 11:00, 2026-12-21 12:00', ENDLESS],
  ['毎週末の10時に買い物', '買い物', '2026-12-26 10:00, 2026-12-27 10:00', ENDLESS],
  ['毎年クリスマスの9時に電話', '電話', '2026-12-25 09:00, 2027-12-25 09:00', ENDLESS],
  ['2週間ごとの金曜16時に振り返り', '振り返り', '2026-12-25 16:00, 2027-01-08 16:00', ENDLESS],
  ['毎月最終営業日の17時に締め', '締め', '2026-12-31 17:00, 2027-01-29 17:00', ENDLESS],
  ['明後日の10時に銀行へ行く', '銀行へ行く', '2026-12-23 10:00', 1],
  ['1時間後に洗濯物と教えて', '洗濯物', '2026-12-21 11:00', 1],
  ['毎週日曜の夜8時に実家に電話', '実家に電話', '2026-12-27 20:00, 2027-01-03 20:00', ENDLESS],
  ['毎日11時と15時に水分補給', '水分補給', '2026-12-21 11:00, 2026-12-21 15:00', ENDLESS],
  ['月水金の朝7時にランニング', 'ランニング', '2026-12-23 07:00, 2026-12-25 07:00', ENDLESS],
  ['毎月第3水曜日 19時 町内会', '町内会', '2027-01-20 19:00, 2027-02-17 19:00', ENDLESS],
  ['今日の16時半にお迎え', 'お迎え', '2026-12-21 16:30', 1],
  ['毎日23時に就寝（金土を除く）', '就寝', '2026-12-21 23:00, 2026-12-22 23:00', ENDLESS],
  ['1月4日から8日まで毎日9時に研修', '研修', '2027-01-04 09:00, 2027-01-05 09:00', 5],
  ['隔月の15日の10時に検針', '検針', '2027-01-15 10:00, 2027-03-15 10:00', ENDLESS],
  ['毎週金曜日は19時にピアノ', 'ピアノ', '2026-12-25 19:00, 2027-01-01 19:00', ENDLESS],
  ['18時に母にでんわ', '母にでんわ', '2026-12-21 18:00', 1],
  ['明日18時にのどあめを買う', 'のどあめを買う', '2026-12-22 18:00', 1],
  ['金曜の15時に月次レポート', '月次レポート', '2026-12-25 15:00', 1],
  ['20時に「明日の準備」', '明日の準備', '2026-12-21 20:00', 1],
  ['2分30秒後にパスタ', 'パスタ', '2026-12-21 10:02', 1],
  ['明日の11時に金井さんと面談', '金井さんと面談', '2026-12-22 11:00', 1],
  ['明日 水やり 18時', '水やり', '2026-12-22 18:00', 1],
  ['毎週 火曜 20時 英会話', '英会話', '2026-12-22 20:00, 2026-12-29 20:00', ENDLESS],
  ['19時から2時間おきに3回 体温', '体温', '2026-12-21 19:00, 2026-12-21 21:00', 3],
  ['明日の13時にごはん', 'ごはん', '2026-12-22 13:00', 1],
  ['毎時30分に換気', '換気', '2026-12-21 10:30, 2026-12-21 11:30', ENDLESS],
  ['毎週土曜25:00にラジオ', 'ラジオ', '2026-12-27 01:00, 2027-01-03 01:00', ENDLESS],
  ['土日の9時に散歩', '散歩', '2026-12-26 09:00, 2026-12-27 09:00', ENDLESS],
  ['来週の土日の9時に散歩', '散歩', '2027-01-02 09:00, 2027-01-03 09:00', 2],
  ['偶数月の15日に年金確認', '年金確認', '2027-02-15 09:00, 2027-04-15 09:00', ENDLESS],
  ['毎月第5平日の9時に請求', '請求', '2027-01-07 09:00, 2027-02-05 09:00', ENDLESS],
  ['毎月最後から2番目の日に請求', '請求', '2026-12-30 09:00, 2027-01-30 09:00', ENDLESS],
  ['母の日に花を贈る', '花を贈る', '2027-05-09 09:00', 1],
])('%s is a reminder', (text, title, first, count) => {
  const preview = startReading().preview(text, { ...CHOICES, count: ENDLESS });
  const dates = preview.upcomingLocal.map((local) => local.slice(0, 16).replace('T', ' '));
  expect([preview.title, dates.slice(0, 2).join(', '), dates.length]).toEqual([title, first, count]);
});

test.each(['雨の日以外毎日8時に散歩', '週2回ジム'])('the repeat of %s is refused', (text) => {
  expect(() => startReading().preview(text, CHOICES)).toThrow(InputError);
});

test('the place is found at the end of a long and polite message', () => {
  const thanks = '先日はお忙しい中お時間をいただき、誠にありがとうございました。'.repeat(8);
  const { utcIso } = startReading().time(`${thanks}次回は1月12日の14時はいかがでしょうか。日本時間です。`, CHOICES);
  expect(inBerlin(utcIso)).toBe('2027-01-12 06:00');
});

test.each(['3分タイマー', 'タイマー3分', '3分のタイマーをセットして', '3分後に教えて'])('%s is a timer', (text) => {
  expect(startReading().preview(text, CHOICES).upcomingLocal).toEqual([expect.stringContaining('2026-12-21T10:03')]);
});

test.each(
  eachText([
    [
      'answer',
      '火星は今何時？ | 月は今何時？ | ロンドンの現在時刻 | 火星までの通信遅延 | 地球から木星まで光で何分？ | クリスマスまであと何日？ | 3月5日は何曜日？ | 今日は旧暦で何日？',
    ],
    ['find_date', '次の満月はいつ？ | イースター | 火星の衝はいつ'],
    ['show_time', '明日15時はどうですか？ | 月曜'],
    ['reminder', '25分 | 明日の15時に歯医者'],
  ]),
)('in the box, %s is of the kind %s', async (text, kind) => {
  expect((await startReading().readings(text, CHOICES))[0]?.kind).toBe(kind);
});

test.each([
  ['ニューヨークは今何時ですか', '04:00'],
  ['明日のロンドンの14時は東京の何時？', '23:00'],
])('%s is answered with %s', async (text, time) => {
  const [answer] = await startReading().readings(text, CHOICES);
  expect(answer).toMatchObject({ kind: 'answer', title: expect.stringContaining(time), notes: [] });
});

test.each([
  ['デザイナー、ロンドン', 'デザイナー', 'Europe/London'],
  ['佐藤さんはパリ', '佐藤さん', 'Europe/Paris'],
  ['ニューヨークの鈴木さん', '鈴木さん', 'America/New_York'],
  ['東京を追加', '東京', 'Asia/Tokyo'],
  ['バリ', 'バリ', 'Asia/Makassar'],
])('%s adds %s in %s', async (text, title, tz) => {
  const [reading] = await startReading().readings(text, CHOICES);
  expect(reading).toMatchObject({ kind: 'add_place', title, location: { tz } });
});

function withColleague() {
  const started = startReading();
  started.call('save_location', { type: 'earth', tz: 'Europe/Madrid', label: '田中' });
  const { id } = started.call('list_locations').locations.find(({ label }) => label === '田中');
  const changes = (about, text, choices = {}) => started.call('read_schedule', { id, about, text, ...choices }).changes;
  return { ...started, changes };
}

test.each([
  ['hours', '平日9時から18時まで、昼休み12時〜13時', 'Mon-Fri 9-12, 13-18'],
  ['hours', '月〜木 9-17、金 9-13', 'Mon-Thu 9-17; Fri 9-13'],
  ['hours', '水曜は休み', 'Wednesdays off'],
  ['hours', '月水金 10時〜16時', 'Mon, Wed, Fri 10-16'],
  ['hours', '勤務時間は10時から19時です', '10-19'],
  ['away', '来週ロンドン出張', 'in London 2026-12-28 to 2027-01-03'],
  ['away', '5月3日から7日まで休み', 'off 2027-05-03 to 2027-05-07'],
  ['away', '明日から3日間休みます', 'off 2026-12-22 to 2026-12-24'],
  ['away', '来週の月曜から水曜までパリに滞在', 'in Paris 2026-12-28 to 2026-12-30'],
])('as %s, %s is %s', (about, text, english) => {
  const { changes } = withColleague();
  expect(changes(about, text, CHOICES)).toEqual(changes(about, english));
});

test('a sentence about a colleague changes their days', async () => {
  const { readings, changes } = withColleague();
  const [reading] = await readings('田中さんは来週東京出張', CHOICES);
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
  call('save_location', { type: 'earth', tz: 'Europe/Madrid', label: '田中' });
  expect(await call('read_text', { text: '田中さんは来週ホゲホゲに出張', ...CHOICES })).toMatchObject({
    readings: [],
    problem: expect.stringContaining('ホゲホゲ'),
  });
  expect((await readings('田中さんと来週ホゲホゲに旅行', CHOICES))[0].kind).toBe('reminder');
});
