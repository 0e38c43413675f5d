/* Finds the encoding of the names in a CAD file, which neither STEP nor IGES records.
 *
 * A file may have just one name of two characters, too little for a statistical detector. So each
 * likely encoding is asked how surprising the names would be in it, in bits, and the least
 * surprised one wins. uchardet is asked only when there is much text and none of them fits. */

#include "messages/cad-file.h"

#include <string.h>
#include <uchardet.h>

/* The surprise of one character. */
enum
{
  BITS_ASCII = 5,
  BITS_USUAL_LETTER = 6,
  BITS_KANA = 7,
  BITS_OTHER_LETTER = 8,
  BITS_FIRST_LEVEL = 13, /* One of the few thousand everyday ideographs. */
  BITS_ODD = 15,
  BITS_SECOND_LEVEL = 18,
  BITS_RARE = 22,
  BITS_INVALID = 60,
};

/* What its company adds or takes away. */
enum
{
  BITS_WORKSHOP_WORD = -5,
  BITS_NEW_SCRIPT = 2,
  BITS_ACCENT_RUN = 4,
  BITS_MIXED_WORD = 5,
};

#define MAX_SAMPLES 2000
#define MIN_DETECTOR_CHARACTERS 12

/* Ideographs that are frequent in the names of parts and features, in all three scripts. */
static const char workshop_characters[]
    = "上下左右前后後内內外中大小主副新长長短高平立固定活动動连連接支安装裝配组組合部零件品体體实實"
      "底座盖蓋板壳殼架框箱盒罩柱杆桿棒管套筒环環圈轮輪轴軸承齿齒歯螺丝絲钉釘母栓垫墊片销銷键鍵弹彈"
      "簧"
      "块塊条條带帶链鏈线線孔槽面角圆圓円方形型台臂爪手脚腳头頭端侧側顶頂背口门門窗把柄钮鈕扣夹夾"
      "电電机機器马馬达達泵阀閥池源路芯屏灯燈扇风風水油气氣热熱散感传傳控制开開关關插导導滑轨軌转轉"
      "法兰蘭联聯减減速驱驅压壓紧緊密封挡擋护護限位调調节節撑撐模具治工金属屬钢鋼铝鋁铜銅胶膠塑木"
      "拉伸切除凸凹倒旋阵陣列镜鏡像抽扫掃描放样樣输輸入出基准準本取付押車车筐軸受枠側天井蓋継図图圖"
      "表";

typedef struct
{
  const char *name;
  gboolean (*is_lead) (guchar byte); /* NULL if every character is one byte. */

  /* @code is the character's one or two bytes. */
  int (*get_bits) (guint code, gunichar character, gunichar previous);
} Encoding;

typedef struct
{
  int bits;
  int characters; /* Beyond ASCII. */
  int odd;
} Surprise;

static gboolean
is_among (const char *characters, gunichar character)
{
  return character != 0 && g_utf8_strchr (characters, -1, character) != NULL;
}

static gboolean
is_within (guint code, guint first, guint last)
{
  return code >= first && code <= last;
}

static int
get_case_bits (gunichar character, gunichar previous)
{
  return g_unichar_isupper (character) && g_unichar_islower (previous) ? BITS_MIXED_WORD : 0;
}

static int
get_western_bits (guint code, gunichar character, gunichar previous)
{
  int company = previous >= 0x80 ? BITS_ACCENT_RUN : 0;

  if (is_among ("äöüßéèêàçñáíóúãåøæ°Øµ×", character))
    return BITS_USUAL_LETTER + company;
  if (is_among ("ÄÖÜÉÈÀÇÑÅÆÁÍÓÚÊâîôûëïùòìõœ±²³½¼¾º–’®\u00A0", character))
    return BITS_OTHER_LETTER + company + get_case_bits (character, previous);
  return BITS_ODD + company;
}

static int
get_cyrillic_bits (guint code, gunichar character, gunichar previous)
{
  if (code < 0xC0 && !is_among ("ёЁіїє№", character))
    return BITS_RARE;
  if (g_unichar_isupper (character))
    return BITS_OTHER_LETTER + get_case_bits (character, previous);
  return is_among ("оеаинтсрвлкп", character) ? BITS_USUAL_LETTER : BITS_OTHER_LETTER;
}

static int
get_gbk_bits (guint code, gunichar character, gunichar previous)
{
  guint row = code >> 8;

  if ((code & 0xFF) < 0xA1)
    return BITS_RARE;
  if (is_within (row, 0xB0, 0xD7) || is_among ("（）、，：－×°Φφ\u3000", character))
    return BITS_FIRST_LEVEL;
  return is_within (row, 0xD8, 0xF7) || row == 0xA1 || row == 0xA3 ? BITS_SECOND_LEVEL : BITS_RARE;
}

static int
get_big5_bits (guint code, gunichar character, gunichar previous)
{
  if (is_within (code, 0xA440, 0xC67E) || is_among ("（）、，：－×°Φφ\u3000", character))
    return BITS_FIRST_LEVEL;
  return is_within (code, 0xA140, 0xA3BF) ? BITS_SECOND_LEVEL : BITS_RARE;
}

/* Half-width kana take one byte, so much of any other encoding reads as them, but misspelt. */
static int
get_half_width_bits (gunichar character, gunichar previous)
{
  if (is_among ("ﾞ", character))
    return is_among ("ｳｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾊﾋﾌﾍﾎ", previous) ? BITS_ACCENT_RUN : BITS_RARE;
  if (is_among ("ﾟ", character))
    return is_among ("ﾊﾋﾌﾍﾎ", previous) ? BITS_ACCENT_RUN : BITS_RARE;
  if (is_among ("ｬｭｮ", character))
    return is_among ("ｷｼﾁﾆﾋﾐﾘﾞﾟ", previous) ? BITS_USUAL_LETTER : BITS_RARE;
  if (is_among ("ｰｯﾝ", character))
    return previous >= 0x80 ? BITS_USUAL_LETTER : BITS_RARE;
  return is_among ("｡｢｣､･ｦｧｨｩｪｫ", character) ? BITS_ODD : BITS_OTHER_LETTER;
}

static int
get_shift_jis_bits (guint code, gunichar character, gunichar previous)
{
  if (code <= 0xFF)
    return get_half_width_bits (character, previous);
  if (is_within (code, 0x829F, 0x8396) || is_among ("ー", character))
    return BITS_KANA;
  if (is_within (code, 0x889F, 0x9872) || is_within (code, 0x8140, 0x829A)
      || is_among ("Φφ", character))
    return BITS_FIRST_LEVEL;
  return is_within (code, 0x989F, 0xEAA4) ? BITS_SECOND_LEVEL : BITS_RARE;
}

static gboolean
is_chinese_lead (guchar byte)
{
  return byte > 0x80;
}

static gboolean
is_shift_jis_lead (guchar byte)
{
  return byte > 0x80 && !is_within (byte, 0xA0, 0xDF);
}

/* The Windows code pages, which extend the standards. The first wins a tie. */
static const Encoding encodings[] = {
  { "WINDOWS-1252", NULL, get_western_bits },  { "GBK", is_chinese_lead, get_gbk_bits },
  { "CP950", is_chinese_lead, get_big5_bits }, { "CP932", is_shift_jis_lead, get_shift_jis_bits },
  { "WINDOWS-1251", NULL, get_cyrillic_bits },
};

static gboolean
is_foreign_letter (gunichar character)
{
  return g_unichar_isalpha (character)
         && g_unichar_get_script (character) != G_UNICODE_SCRIPT_LATIN;
}

/* Scripts seldom change within a word. */
static int
get_change_bits (gunichar previous, gunichar character)
{
  if (is_foreign_letter (previous) == is_foreign_letter (character))
    return 0;

  gunichar other = is_foreign_letter (character) ? previous : character;
  if (g_unichar_isalpha (other))
    return BITS_MIXED_WORD;
  return is_foreign_letter (character) ? BITS_NEW_SCRIPT : 0;
}

static void
add_surprise (Surprise *surprise, const char *raw, const Encoding *encoding)
{
  g_autofree char *text = g_convert (raw, -1, "UTF-8", encoding->name, NULL, NULL, NULL);
  const guchar *byte = (const guchar *)raw;
  gunichar previous = 0;

  if (text == NULL)
    {
      surprise->bits += BITS_INVALID + BITS_ODD * (int)strlen (raw);
      return;
    }

  for (const char *at = text; *at != '\0' && *byte != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);
      guint code = *byte++;
      if (encoding->is_lead != NULL && encoding->is_lead (code) && *byte != '\0')
        code = code << 8 | *byte++;

      int bits = code < 0x80 ? BITS_ASCII : encoding->get_bits (code, character, previous);
      if (code > 0xFF && is_among (workshop_characters, character))
        bits += BITS_WORKSHOP_WORD;
      surprise->bits += bits + get_change_bits (previous, character);
      surprise->characters += code >= 0x80;
      surprise->odd += bits >= BITS_ODD;
      previous = character;
    }
}

/* Valid UTF-8 is hardly ever an accident, but for a few GBK characters in a row: those read as
 * two-byte sequences from scattered alphabets. */
static gboolean
is_clearly_utf8 (const char *raw)
{
  if (!g_utf8_validate (raw, -1, NULL))
    return FALSE;

  g_autofree char *chinese = g_convert (raw, -1, "UTF-8", "GBK", NULL, NULL, NULL);
  if (chinese == NULL || g_utf8_strlen (chinese, -1) != g_utf8_strlen (raw, -1))
    return TRUE;

  for (const char *at = chinese; *at != '\0';
       at = g_utf8_next_char (at), raw = g_utf8_next_char (raw))
    {
      gunichar character = g_utf8_get_char (raw);
      gboolean alphabetic = character < 0x100 || is_within (character, 0x391, 0x44F);
      if (character >= 0x80
          && (alphabetic || !is_among (workshop_characters, g_utf8_get_char (at))))
        return TRUE;
    }
  return FALSE;
}

static char *
ask_detector (GPtrArray *samples)
{
  uchardet_t detector = uchardet_new ();

  for (guint i = 0; i < samples->len; i++)
    {
      uchardet_handle_data (detector, samples->pdata[i], strlen (samples->pdata[i]));
      uchardet_handle_data (detector, " ", 1);
    }
  uchardet_data_end (detector);

  const char *name = uchardet_get_charset (detector);
  char *result = *name != '\0' ? g_strdup (name) : NULL;
  uchardet_delete (detector);
  return result;
}

char *
encoding_detect (GPtrArray *samples)
{
  g_autoptr (GPtrArray) unclear = g_ptr_array_new ();
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  gboolean some_utf8 = FALSE;
  gboolean all_valid = TRUE;

  for (guint i = 0; i < samples->len && g_hash_table_size (seen) < MAX_SAMPLES; i++)
    {
      char *raw = g_ptr_array_index (samples, i);
      if (g_str_is_ascii (raw) || !g_hash_table_add (seen, raw))
        continue;
      all_valid = all_valid && g_utf8_validate (raw, -1, NULL);
      if (is_clearly_utf8 (raw))
        some_utf8 = TRUE;
      else
        g_ptr_array_add (unclear, raw);
    }
  if (unclear->len == 0 || (some_utf8 && all_valid))
    return g_strdup ("UTF-8");

  const char *best = NULL;
  Surprise least = { .bits = G_MAXINT };
  for (gsize i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      Surprise surprise = { 0 };
      for (guint j = 0; j < unclear->len; j++)
        add_surprise (&surprise, unclear->pdata[j], &encodings[i]);
      if (surprise.bits < least.bits)
        {
          least = surprise;
          best = encodings[i].name;
        }
    }

  gboolean fits = least.characters < MIN_DETECTOR_CHARACTERS || 3 * least.odd < least.characters;
  char *other = fits ? NULL : ask_detector (unclear);
  return other != NULL ? other : g_strdup (best);
}

/* In a file of two bytes a character, only longer sequences are evidence of UTF-8. */
static gboolean
is_stray_utf8 (const char *raw, const char *encoding)
{
  if (!is_clearly_utf8 (raw))
    return FALSE;
  if (!g_str_equal (encoding, "GBK") && !g_str_equal (encoding, "CP950"))
    return TRUE;

  for (; *raw != '\0'; raw = g_utf8_next_char (raw))
    if (g_utf8_get_char (raw) >= 0x800)
      return TRUE;
  return FALSE;
}

char *
encoding_decode (const char *raw, const char *encoding)
{
  if (g_str_is_ascii (raw) || is_stray_utf8 (raw, encoding))
    return g_strdup (raw);

  /* A name that was cut to a length in bytes can end in half a character. */
  gsize used;
  char *text = g_convert (raw, -1, "UTF-8", encoding, &used, NULL, NULL);
  return text != NULL ? text : g_convert (raw, -1, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
}
