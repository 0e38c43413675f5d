/* Names in every encoding, and files in every wrapping. */

#include "samples.h"

#include <archive.h>
#include <archive_entry.h>

static void
check_name (void **state, const char *written, const char *expected)
{
  g_autoptr (GString) text = alter_sample ("wedge.step", "wedge", written);
  g_autoptr (Exchange) exchange = import_text (state, text);

  assert_string_equal (get_part (exchange, 0)->name, expected);
}

static void
test_escapes (void **state)
{
  check_name (state, "\\X2\\010C\\X0\\eln\\X\\ED", "Čelní");
  check_name (state, "Geh\\S\\duse", "Gehäuse");
  check_name (state, "\\PE\\\\S\\2\\S\\P\\S\\[", "Вал");
  check_name (state, "\\X4\\0001F529\\X0\\ \\X2\\D83DDD29\\X0\\", "🔩 🔩");
  check_name (state, "Ann''s 50% a\\\\b; /* #1 */", "Ann's 50% a\\b; /* #1 */");
  check_name (state, "long\r\nname", "longname");
}

static void
test_raw_encodings (void **state)
{
  /* The second byte of 表 in Shift-JIS, and of 蓋 in Big5, is a backslash. */
  const char *const cases[][2] = {
    { "UTF-8", "Gehäuse 底座" },   { "ISO-8859-1", "Gehäuse" },
    { "ISO-8859-1", "pièce Ø12" }, { "GBK", "底座" },
    { "GBK", "电机支架" },         { "GBK", "零件1" },
    { "GBK", "凸台-拉伸1" },       { "BIG5", "上蓋" },
    { "BIG5", "馬達固定座" },      { "BIG5", "零件1" },
    { "SHIFT_JIS", "ブラケット" }, { "SHIFT_JIS", "表カバー" },
    { "SHIFT_JIS", "部品1" },      { "SHIFT_JIS", "ﾎﾞｽ - 押し出し1" },
    { "WINDOWS-1251", "Корпус" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *raw = g_convert (cases[i][1], -1, cases[i][0], "UTF-8", NULL, NULL, NULL);
      check_name (state, raw, cases[i][1]);
    }
}

static void
test_iges_name_in_gbk (void **state)
{
  g_autoptr (GString) text = alter_sample ("cubes.igs", "0,4Hcube", "0,4H\xB5\xD7\xD7\xF9");
  g_autoptr (Exchange) exchange = import_text (state, text);

  assert_string_equal (get_part (exchange, 0)->name, "底座");
}

static void
test_iges_saved_again_as_utf8 (void **state)
{
  g_autoptr (GString) text = alter_sample ("cubes.igs", "cube", "Süße");
  g_autoptr (Exchange) exchange = import_text (state, text);

  assert_int_equal (exchange->warnings->len, 0);
  assert_string_equal (get_part (exchange, 0)->name, "Süße");
}

static void
test_identifier_and_name (void **state)
{
  const char *const cases[][2] = {
    { "'arm','arm v3'", "arm v3" },     { "'arm',''", "arm" },
    { "'A-113','arm'", "arm (A-113)" }, { "'7','arm'", "arm" },
    { "'SOLID','SOLID'", "sample" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GString) text = alter_sample ("wedge.step", "'','wedge'", cases[i][0]);
      g_autoptr (Exchange) exchange = import_text (state, text);

      assert_string_equal (get_part (exchange, 0)->name, cases[i][1]);
    }
}

static void
check_wedge (void **state, const char *data, gsize size)
{
  g_autoptr (GString) text = g_string_new_len (data, (gssize)size);
  g_autoptr (Exchange) exchange = import_text (state, text);

  assert_string_equal (get_part (exchange, 0)->name, "Keil ä");
  assert_near (measure_body (state, get_body (exchange, 0, 0)), 1, 1e-9);
}

static void
test_byte_order_marks_and_utf16 (void **state)
{
  const char *const encodings[] = { "UTF-8", "UTF-16LE", "UTF-16BE" };
  g_autoptr (GString) text = alter_sample ("wedge.step", "wedge", "Keil ä");

  g_string_prepend (text, "\xEF\xBB\xBF");
  for (gsize i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      gsize size;
      g_autofree char *data = g_convert (text->str, -1, encodings[i], "UTF-8", NULL, &size, NULL);
      check_wedge (state, data, size);
    }
}

static void
test_line_endings (void **state)
{
  const char *const endings[] = { "\r\n", "\r", "\n\n", "" };

  for (gsize i = 0; i < G_N_ELEMENTS (endings); i++)
    {
      g_autoptr (GString) step_text = alter_sample ("wedge.step", "\n", endings[i]);
      g_autoptr (GString) iges_text = alter_sample ("cubes.igs", "\n", endings[i]);
      g_autoptr (Exchange) step = import_text (state, step_text);
      g_autoptr (Exchange) iges = import_text (state, iges_text);

      assert_near (measure_body (state, get_body (step, 0, 0)), 1, 1e-9);
      assert_near (measure_body (state, get_body (iges, 0, 0)), CUBIC_INCH, 1e-4);
    }
}

static void
test_zip_and_gzip (void **state)
{
  g_autoptr (GString) text = alter_sample ("wedge.step", "wedge", "Keil ä");

  for (int zip = 0; zip <= 1; zip++)
    {
      struct archive *archive = archive_write_new ();
      struct archive_entry *entry = archive_entry_new ();
      char packed[16384];
      size_t size = 0;

      archive_write_set_format (archive, zip ? ARCHIVE_FORMAT_ZIP : ARCHIVE_FORMAT_RAW);
      archive_write_add_filter (archive, zip ? ARCHIVE_FILTER_NONE : ARCHIVE_FILTER_GZIP);
      archive_write_open_memory (archive, packed, sizeof packed, &size);
      archive_entry_set_pathname (entry, "wedge.stp");
      archive_entry_set_filetype (entry, AE_IFREG);
      archive_write_header (archive, entry);
      archive_write_data (archive, text->str, text->len);
      archive_write_free (archive);
      archive_entry_free (entry);
      check_wedge (state, packed, size);
    }
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_escapes),
    cmocka_unit_test (test_raw_encodings),
    cmocka_unit_test (test_iges_name_in_gbk),
    cmocka_unit_test (test_iges_saved_again_as_utf8),
    cmocka_unit_test (test_identifier_and_name),
    cmocka_unit_test (test_byte_order_marks_and_utf16),
    cmocka_unit_test (test_line_endings),
    cmocka_unit_test (test_zip_and_gzip),
  };

  return cmocka_run_group_tests (tests, start_kernel, stop_kernel);
}
