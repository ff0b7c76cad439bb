// The traditional and the simplified forms of the Chinese characters that are common in times and in names of places.

const PAIRS = `
  這这 個个 們们 來来 時时 間间 點点 鐘钟 週周 號号 後后 從从 現现 兩两 歲岁 幾几 麼么 嗎吗 會会 開开 關关 過过
  還还 進进 遠远 運运 達达 選选 邊边 裡里 裏里 為为 與与 並并 於于 當当 樣样 剛刚 將将 幫帮 請请 讓让 記记 設设
  訂订 計计 說说 話话 語语 課课 誰谁 談谈 講讲 議议 該该 試试 認认 許许 調调 誕诞 謝谢 禮礼 節节 聖圣 歷历 曆历
  農农 陰阴 陽阳 閏闰 臘腊 復复 萬万 親亲 國国 慶庆 勞劳 動动 婦妇 兒儿 師师 燈灯 齋斋 滿满 蝕蚀 環环 衝冲 線线
  樓楼 層层 條条 張张 塊块 隻只 雙双 頁页 場场 鬧闹 鈴铃 響响 飯饭 覺觉 藥药 買买 賣卖 發发 髮发 帶带 給给 見见
  聽听 寫写 讀读 學学 習习 練练 電电 腦脑 車车 飛飞 機机 辦办 務务 報报 總总 結结 續续 連连 約约 終终 縣县 區区
  鄉乡 鎮镇 島岛 灣湾 門门 東东 爾尔 亞亚 倫伦 紐纽 蘭兰 羅罗 馬马 維维 納纳 華华 頓顿 聯联 韓韩 臺台 廣广 蘇苏
  寧宁 陸陆 歐欧 磯矶 舊旧 溫温 倉仓 圖图 魯鲁 貝贝 內内 賓宾 麥麦 烏乌 茲兹 薩萨 漢汉 濟济 瀋沈 陝陕 貴贵 雲云
  龍龙 廈厦 濱滨 長长 無无 錫锡 鄭郑 蘆芦 錦锦 齊齐 遼辽 贛赣 肅肃 興兴 義义 樂乐 豐丰 鳳凤 黃黄 橫横 戶户 岡冈
  繩绳 廳厅 愛爱 麗丽 盧卢 緬缅 蘿萝 諾诺 奧奥 賽赛 澤泽 萊莱 蓋盖 喬乔 傑杰 賈贾 賴赖 邁迈 頭头 腳脚 幹干 婭娅
  瑪玛 倆俩 緹缇 紮扎 費费 聶聂 錢钱 鐵铁 銀银 鋪铺 陳陈 葉叶 劉刘 楊杨 趙赵 吳吴 遲迟 離离 訊讯 應应 標标 準准
  夠够 幣币 級级 氣气 業业 產产 際际 實实 對对 導导 問问 題题 確确 沒没 別别 處处 邏逻 據据 數数 斷断 刪删 暫暂
  擊击 轉转 換换 晝昼 較较 儘尽 盡尽 緊紧 趕赶 預预 備备 舉举 辭辞 遊游 參参 觀观 視视 頻频 網网 郵邮 單单 雜杂
  難难 類类 項项 顧顾 館馆 餅饼 饒饶 廠厂 隨随 險险 隊队 員员 園园 團团 圓圆 夢梦 寶宝 專专 屬属 歸归 態态 戰战
  擇择 擔担 測测 滯滞 禱祷 種种 稱称 簡简 統统 經经 緒绪 繳缴 職职 臨临 補补 裝装 規规 証证 證证 詢询 誤误 貨货
  質质 購购 輪轮 適适 醫医 閱阅 闆板 須须 額额 風风 體体 餘余 齡龄 麵面 蒐搜 壽寿 歡欢 衛卫 啟启 屆届 畢毕 異异
  盤盘 碼码 積积 筆笔 範范 紀纪`
  .trim()
  .split(/\s+/)
  .map((pair) => [...pair] as [traditional: string, simplified: string]);

const SIMPLIFIED = new Map(PAIRS);
const TRADITIONAL = new Map<string, string[]>();
for (const [traditional, simplified] of PAIRS)
  TRADITIONAL.set(simplified, [...(TRADITIONAL.get(simplified) ?? []), traditional]);

export const simplifyHan = (text: string): string =>
  text.replace(/[\u4e00-\u9fff]/g, (character) => SIMPLIFIED.get(character) ?? character);

/** Returns each way to write a simplified word, since people mix the two forms. The word itself comes first. */
export function hanSpellings(word: string): string[] {
  return [...word].reduce(
    (starts, character) => {
      const others = TRADITIONAL.get(character) ?? [];
      return starts.flatMap((start) => [character, ...others].map((form) => start + form));
    },
    [''],
  );
}
