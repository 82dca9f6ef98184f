import { expect, test } from 'vitest'
import { slugify } from '../../../../src/extensions/slugs/text/slugify.js'

// Users store these slugs. A change to any row, also one from a new release of the character data, is a breaking change.

test.each([
  ['Latin', 'Über München Straße Łódź Þór Ærø Œuvre Əli Đà', 'ueber-muenchen-strasse-lodz-thor-aero-oeuvre-eli-da'],
  ['Russian', 'Привет мир', 'privet-mir'],
  ['Russian', 'Щука хорошо объявление ёлка цирк чай соль', 'shchuka-khorosho-obyavlenie-yolka-tsirk-chay-sol'],
  ['Greek', 'Καλημέρα κόσμε Ευρώπη αυτό ουρανός', 'kalimera-kosme-evropi-afto-ouranos'],
  ['Greek', 'Άγγελος μπάλα ψυχή προϋπόθεση Ἀθῆναι', 'angelos-bala-psychi-proypothesi-athinai'],
  ['Arabic', 'مرحبا بالعالم', 'mrhba-balalm'],
  ['Arabic', 'مَرْحَبًا عَالَم مدرسة ٢٠٢٤', 'mrhba-alm-mdrsa-2024'],
  ['Persian', 'سلام دنیا چاپ ژاله گل ۱۴۰۳', 'slam-dnya-chap-zhalh-gl-1403'],
  ['Hebrew', 'שלום עולם ירושלים שָׁלוֹם צ׳יפס צה״ל', 'shlom-olm-yroshlim-shlom-chyps-tshl'],
  ['Hindi', 'नमस्ते दुनिया भारत हिंदी मुंबई', 'namaste-duniya-bharat-hindi-mumbai'],
  ['Hindi', 'कमला मित्र ज़िंदगी समझना २०२४', 'kamla-mitra-zindagi-samajhna-2024'],
  ['Indic', 'বাংলা தமிழ் ಕನ್ನಡ తెలుగు മലയാളം ਪੰਜਾਬੀ', 'bangla-tamil-kannada-telugu-malayalam-panjabi'],
  ['Thai', 'สวัสดี ภาษาไทย เชียงใหม่ กรุงเทพ ภูเก็ต', 'sawatdi-phasathai-chiangmai-krungthep-phuket'],
  ['Thai', 'น้ำ เมือง คน สวน เลย ข้าว ไม่มี อยู่ ๒๕', 'nam-mueang-khon-suan-loei-khao-maimi-yu-25'],
  ['Korean', '안녕하세요 한국어 김치 종로 신라', 'annyeonghaseyo-hangugeo-gimchi-jongno-silla'],
  ['Korean', '감사합니다 좋다 한국', 'gamsahamnida-jota-hanguk'],
  ['kana', 'ありがとう きょうと まっちゃ しんぶん きって', 'arigatou-kyouto-matcha-shinbun-kitte'],
  ['kana', 'コーヒー ファイル ウェブ ジョン・スミス ｶﾞｲﾄﾞ', 'kohi-fairu-webu-jon-sumisu-gaido'],
  ['Chinese', '你好世界', 'ni-hao-shi-jie'],
  ['Chinese', '台灣，人々 元', 'tai-wan-ren-ren-yuan'],
  ['Armenian', 'Հայաստան Երևան ուսում', 'hayastan-erevan-usum'],
  ['Georgian', 'საქართველო თბილისი', 'sakartvelo-tbilisi'],
])('%s: %s', (_, text, slug) => {
  expect(slugify(text)).toBe(slug)
  expect(slugify(text.normalize('NFD'))).toBe(slug)
})

test.each([
  ['de de-AT DE_ch en', 'Über München Größe', 'ueber-muenchen-groesse'],
  ['tr tr_tr', 'Özgür Yazılım İçin', 'ozgur-yazilim-icin'],
  ['tr', 'FIFA 18', 'fifa-18'],
  ['az az-Latn-AZ', 'Gözəl gün', 'gozel-gun'],
  ['sv sv-FI', 'Räksmörgås', 'raksmorgas'],
  ['fi', 'Hyvää yötä', 'hyvaa-yota'],
  ['da nb nn no nb-NO', 'Blåbær på Ærø', 'blaabaer-paa-aeroe'],
  ['es es-419', 'Pingüino año', 'pinguino-ano'],
  ['fr', 'Capharnaüm cœur', 'capharnaum-coeur'],
  ['hu', 'Törökfürdő', 'torokfurdo'],
  ['nl', 'Coördinatie reünie', 'coordinatie-reunie'],
  ['pt pt_br', 'Lingüiça', 'linguica'],
  ['et', 'Jäääär öö üks', 'jaaaar-oo-uks'],
  ['vi', 'Hướng dẫn Đà Nẵng', 'huong-dan-da-nang'],
  ['uk UK-ua', 'Київ Харків Запоріжжя Згурівка', 'kyiv-kharkiv-zaporizhzhia-zghurivka'],
  ['uk', "Єнакієве Їжак Юрій Ґанок Знам'янка м’ясо", 'yenakiieve-yizhak-yurii-ganok-znamianka-miaso'],
  ['bg', 'България София Щастие Хасково', 'balgaria-sofia-shtastie-haskovo'],
  ['sr sr-Cyrl', 'Ђорђе Чачак Ниш Љубав џеп ћуп', 'djordje-cacak-nis-ljubav-dzep-cup'],
  ['sr sr-Latn hr bs', 'Đorđe Čačak Niš Ljubav džep ćup', 'djordje-cacak-nis-ljubav-dzep-cup'],
  ['mk', 'Охрид Скопје', 'ohrid-skopje'],
  ['be', 'Гродна воўк', 'hrodna-vowk'],
  ['fa fa-IR', 'ورزش رضا', 'vrzsh-rza'],
])('in %s: %s', (locales, text, slug) => {
  for (const locale of locales.split(' ')) {
    expect(slugify(text, { locale })).toBe(slug)
    expect(slugify(text.toUpperCase(), { locale })).toBe(slug)
  }
})
