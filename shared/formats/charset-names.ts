/**
 * Each charset of a full JDK, followed by its aliases. The alias `default` is gone from JDK 18 on.
 * The conformance suite holds this list to `Charset.availableCharsets()`.
 */
export const CHARSET_NAMES = `
Big5 csbig5; Big5-HKSCS big5_hkscs big5hk big5hkscs; CESU-8 cesu8 cscesu-8; EUC-JP
extended_unix_code_packed_format_for_japanese cseucpkdfmtjapanese euc_jp eucjis eucjp x-euc-jp x-eucjp; EUC-KR 5601
cseuckr euc_kr euckr ks_c_5601-1987 ksc5601 ksc5601-1987 ksc5601_1987 ksc_5601; GB18030 gb18030-2022; GB2312 euc_cn
euc-cn euccn gb2312-1980 gb2312-80 x-euc-cn; GBK cp936 windows-936; IBM-Thai 838 cp838 ibm-838 ibm838; IBM00858 858
pc-multilingual-850+euro ccsid00858 cp00858 cp858 ibm-858 ibm858; IBM01140 1140 ccsid01140 cp01140 cp1140
ebcdic-us-037+euro ibm-1140 ibm1140; IBM01141 1141 ccsid01141 cp01141 cp1141 ebcdic-de-273+euro ibm-1141 ibm1141;
IBM01142 1142 ccsid01142 cp01142 cp1142 ebcdic-dk-277+euro ebcdic-no-277+euro ibm-1142 ibm1142; IBM01143 1143 ccsid01143
cp01143 cp1143 ebcdic-fi-278+euro ebcdic-se-278+euro ibm-1143 ibm1143; IBM01144 1144 ccsid01144 cp01144 cp1144
ebcdic-it-280+euro ibm-1144 ibm1144; IBM01145 1145 ccsid01145 cp01145 cp1145 ebcdic-es-284+euro ibm-1145 ibm1145;
IBM01146 1146 ccsid01146 cp01146 cp1146 ebcdic-gb-285+euro ibm-1146 ibm1146; IBM01147 1147 ccsid01147 cp01147 cp1147
ebcdic-fr-277+euro ibm-1147 ibm1147; IBM01148 1148 ccsid01148 cp01148 cp1148 ebcdic-international-500+euro ibm-1148
ibm1148; IBM01149 1149 ccsid01149 cp01149 cp1149 ebcdic-s-871+euro ibm-1149 ibm1149; IBM037 037 cp037 cpibm37
cs-ebcdic-cp-ca cs-ebcdic-cp-nl cs-ebcdic-cp-us cs-ebcdic-cp-wt csibm037 ebcdic-cp-ca ebcdic-cp-nl ebcdic-cp-us
ebcdic-cp-wt ibm-037 ibm-37; IBM1026 1026 cp1026 ibm-1026; IBM1047 1047 cp1047 ibm-1047; IBM273 273 cp273 ibm-273;
IBM277 277 cp277 ibm-277; IBM278 278 cp278 csibm278 ebcdic-cp-se ebcdic-sv ibm-278; IBM280 280 cp280 ibm-280; IBM284 284
cp284 cpibm284 csibm284 ibm-284; IBM285 285 cp285 cpibm285 csibm285 ebcdic-cp-gb ebcdic-gb ibm-285; IBM290 290
ebcdic-jp-kana cp290 csibm290 ibm-290; IBM297 297 cp297 cpibm297 csibm297 ebcdic-cp-fr ibm-297; IBM420 420 cp420
csibm420 ebcdic-cp-ar1 ibm-420; IBM424 424 cp424 csibm424 ebcdic-cp-he ibm-424; IBM437 437 cp437 cspc8codepage437
ibm-437 windows-437; IBM500 500 cp500 csibm500 ebcdic-cp-bh ebcdic-cp-ch ibm-500; IBM775 775 cp775 ibm-775; IBM850 850
cp850 cspc850multilingual ibm-850; IBM852 852 cp852 cspcp852 ibm-852; IBM855 855 cp855 cspcp855 ibm-855; IBM857 857
cp857 csibm857 ibm-857; IBM860 860 cp860 csibm860 ibm-860; IBM861 861 cp-is cp861 csibm861 ibm-861; IBM862 862 cp862
csibm862 cspc862latinhebrew ibm-862; IBM863 863 cp863 csibm863 ibm-863; IBM864 864 cp864 csibm864 ibm-864; IBM865 865
cp865 csibm865 ibm-865; IBM866 866 cp866 csibm866 ibm-866; IBM868 868 cp-ar cp868 csibm868 ibm-868; IBM869 869 cp-gr
cp869 csibm869 ibm-869; IBM870 870 cp870 csibm870 ebcdic-cp-roece ebcdic-cp-yu ibm-870; IBM871 871 cp871 csibm871
ebcdic-cp-is ibm-871; IBM918 918 cp918 ebcdic-cp-ar2 ibm-918; ISO-2022-CN iso2022cn csiso2022cn; ISO-2022-JP csiso2022jp
csjisencoding iso2022jp jis jis_encoding; ISO-2022-JP-2 csiso2022jp2 iso2022jp2; ISO-2022-KR iso2022kr csiso2022kr;
ISO-8859-1 819 8859_1 ibm-819 ibm819 iso8859-1 iso8859_1 iso_8859-1 iso_8859-1:1987 iso_8859_1 cp819 csisolatin1
iso-ir-100 l1 latin1; ISO-8859-13 8859_13 iso8859-13 iso8859_13 iso_8859-13; ISO-8859-15 8859_15 923 ibm-923 ibm923
iso8859-15 iso8859_15 iso8859_15_fdis iso_8859-15 l9 latin0 latin9 latin-9 cp923 csiso885915 csisolatin0 csisolatin9;
ISO-8859-16 iso8859_16 iso_8859-16 iso_8859-16:2001 csiso885916 iso-ir-226 l10 latin10; ISO-8859-2 8859_2 912 iso8859-2
iso_8859-2 iso_8859-2:1987 cp912 csisolatin2 ibm-912 ibm912 iso-ir-101 iso8859_2 l2 latin2; ISO-8859-3 8859_3 913
iso8859-3 iso_8859-3 iso_8859-3:1988 cp913 csisolatin3 ibm-913 ibm913 iso-ir-109 iso8859_3 l3 latin3; ISO-8859-4 8859_4
914 iso_8859-4 iso_8859-4:1988 cp914 csisolatin4 ibm-914 ibm914 iso-ir-110 iso8859-4 iso8859_4 l4 latin4; ISO-8859-5
8859_5 915 iso8859-5 iso_8859-5 iso_8859-5:1988 cp915 csisolatincyrillic cyrillic ibm-915 ibm915 iso-ir-144 iso8859_5;
ISO-8859-6 1089 8859_6 asmo-708 ecma-114 iso8859-6 iso_8859-6 iso_8859-6:1987 arabic cp1089 csisolatinarabic ibm-1089
ibm1089 iso-ir-127 iso8859_6; ISO-8859-7 813 8859_7 ecma-118 elot_928 iso_8859-7 iso_8859-7:1987 cp813 csisolatingreek
greek greek8 ibm-813 ibm813 iso-ir-126 iso8859-7 iso8859_7 sun_eu_greek; ISO-8859-8 8859_8 916 iso8859-8 iso_8859-8
iso_8859-8:1988 cp916 csisolatinhebrew hebrew ibm-916 ibm916 iso-ir-138 iso8859_8; ISO-8859-9 8859_9 920 iso8859-9
iso_8859-9 iso_8859-9:1989 cp920 csisolatin5 ibm-920 ibm920 iso-ir-148 iso8859_9 l5 latin5; JIS_X0201 jis0201 x0201
cshalfwidthkatakana; JIS_X0212-1990 jis0212 csiso159jisx02121990 iso-ir-159 x0212; KOI8-R cskoi8r koi8 koi8_r; KOI8-U
koi8_u; Shift_JIS csshiftjis ms_kanji shift-jis sjis x-sjis; TIS-620 tis620 tis620.2533; US-ASCII 646 ansi_x3.4-1968
ansi_x3.4-1986 ascii ibm367 iso646-us iso_646.irv:1991 ascii7 cp367 csascii default iso-ir-6 iso_646.irv:1983 us; UTF-16
utf_16 unicodebig unicode utf16; UTF-16BE iso-10646-ucs-2 utf_16be unicodebigunmarked x-utf-16be; UTF-16LE utf_16le
unicodelittleunmarked x-utf-16le; UTF-32 utf32 utf_32; UTF-32BE utf_32be x-utf-32be; UTF-32LE utf_32le x-utf-32le; UTF-8
utf8 unicode-1-1-utf-8; windows-1250 cp1250 cp5346; windows-1251 ansi-1251 cp1251 cp5347; windows-1252 cp1252 cp5348
ibm-1252 ibm1252; windows-1253 cp1253 cp5349; windows-1254 cp1254 cp5350; windows-1255 cp1255; windows-1256 cp1256;
windows-1257 cp1257 cp5353; windows-1258 cp1258; windows-31j ms932 cswindows31j windows-932; x-Big5-HKSCS-2001
big5_hkscs_2001 big5-hkscs-2001 big5-hkscs:unicode3.0 big5hk-2001 big5hkscs-2001; x-Big5-Solaris big5_solaris;
x-euc-jp-linux euc-jp-linux euc_jp_linux; x-EUC-TW euc-tw cns11643 euc_tw euctw; x-eucJP-Open euc_jp_solaris eucjp-open;
x-IBM1006 1006 cp1006 ibm-1006 ibm1006; x-IBM1025 1025 cp1025 ibm-1025 ibm1025; x-IBM1046 1046 cp1046 ibm-1046 ibm1046;
x-IBM1097 1097 cp1097 ibm-1097 ibm1097; x-IBM1098 1098 cp1098 ibm-1098 ibm1098; x-IBM1112 1112 cp1112 ibm-1112 ibm1112;
x-IBM1122 1122 cp1122 ibm-1122 ibm1122; x-IBM1123 1123 cp1123 ibm-1123 ibm1123; x-IBM1124 1124 cp1124 ibm-1124 ibm1124;
x-IBM1129 1129 cp1129 ibm-1129 ibm1129; x-IBM1166 1166 cp1166 ibm-1166 ibm1166; x-IBM1364 1364 cp1364 ibm-1364 ibm1364;
x-IBM1381 1381 cp1381 ibm-1381 ibm1381; x-IBM1383 1383 cp1383 cpeuccn ibm-1383 ibm-euccn ibm1383 ibmeuccn; x-IBM29626C
29626c cp29626c ibm-29626c ibm-eucjp ibm29626c; x-IBM300 300 cp300 ibm-300 ibm300; x-IBM33722 33722 cp33722 ibm-33722
ibm-33722_vascii_vpua ibm-5050 ibm33722; x-IBM737 737 cp737 ibm-737 ibm737; x-IBM833 833 cp833 ibm-833 ibm833; x-IBM834
834 cp834 ibm-834 ibm834; x-IBM856 856 cp856 ibm-856 ibm856; x-IBM874 874 cp874 ibm-874 ibm874; x-IBM875 875 cp875
ibm-875 ibm875; x-IBM921 921 cp921 ibm-921 ibm921; x-IBM922 922 cp922 ibm-922 ibm922; x-IBM930 930 cp930 ibm-930 ibm930;
x-IBM933 933 cp933 ibm-933 ibm933; x-IBM935 935 cp935 ibm-935 ibm935; x-IBM937 937 cp937 ibm-937 ibm937; x-IBM939 939
cp939 ibm-939 ibm939; x-IBM942 942 cp942 ibm-942 ibm942; x-IBM942C 932 942c cp932 cp942c ibm-932 ibm-942c ibm932 ibm942c
x-ibm932; x-IBM943 943 cp943 ibm-943 ibm943; x-IBM943C 943c cp943c ibm-943c ibm943c; x-IBM948 948 cp948 ibm-948 ibm948;
x-IBM949 949 cp949 ibm-949 ibm949; x-IBM949C 949c cp949c ibm-949c ibm949c; x-IBM950 950 cp950 ibm-950 ibm950; x-IBM964
964 cp964 ibm-964 ibm-euctw ibm964; x-IBM970 970 cp970 ibm-970 ibm-euckr ibm970; x-ISCII91 iscii91 st_sev_358-88
csiso153gost1976874 iscii iso-ir-153; x-ISO-2022-CN-CNS iso-2022-cn-cns iso2022cn_cns; x-ISO-2022-CN-GB iso-2022-cn-gb
iso2022cn_gb; x-iso-8859-11 iso-8859-11 iso8859_11; x-JIS0208 jis0208 jis_c6226-1983 jis_x0208-1983 csiso87jisx0208
iso-ir-87 x0208; x-JISAutoDetect jisautodetect; x-Johab johab ksc5601-1992 ksc5601_1992 ms1361; x-MacArabic macarabic;
x-MacCentralEurope maccentraleurope; x-MacCroatian maccroatian; x-MacCyrillic maccyrillic; x-MacDingbat macdingbat;
x-MacGreek macgreek; x-MacHebrew machebrew; x-MacIceland maciceland; x-MacRoman macroman; x-MacRomania macromania;
x-MacSymbol macsymbol; x-MacThai macthai; x-MacTurkish macturkish; x-MacUkraine macukraine; x-MS932_0213 ms932-0213
ms932:2004 ms932_0213 windows-932-0213 windows-932:2004; x-MS950-HKSCS ms950_hkscs; x-MS950-HKSCS-XP ms950_hkscs_xp;
x-mswin-936 ms936 ms_936; x-PCK pck; x-SJIS_0213 shift_jis:2004 shift_jis_0213:2004 sjis-0213 sjis:2004 sjis_0213
sjis_0213:2004; x-UTF-16LE-BOM unicodelittle; X-UTF-32BE-BOM utf-32be-bom utf_32be_bom; X-UTF-32LE-BOM utf-32le-bom
utf_32le_bom; x-windows-50220 cp50220 ms50220; x-windows-50221 cp50221 ms50221; x-windows-874 ms-874 ms874 windows-874;
x-windows-949 ms949 ms_949 windows-949 windows949; x-windows-950 ms950 windows-950; x-windows-iso2022jp
windows-iso2022jp
`;
