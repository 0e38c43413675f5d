/* What the editors of the different types of field share. */

#pragma once

#include "field.h"

#define FIELD_SPACING_PX 6
#define SPACE_COORDINATES 3

struct _UiField
{
  GtkBox parent_instance;

  Draft *draft;
  Form *form; /* Keeps @field alive. */
  FormField *field;
  GtkWidget *label;
  GtkBox *editor;

  /* An editor sets these as it needs. Signals of its widgets are not the user's while @updating. */
  void (*update) (UiField *self);
  gboolean updating;
  GtkWidget *main;
  GtkWidget *detail;
  GtkDropDown *adder;
  GPtrArray *shown; /* What its list was last filled from. */
};

/* Each of these fills self->editor. */
void ui_field_build_number (UiField *self);
void ui_field_build_text (UiField *self);
void ui_field_build_point (UiField *self);
void ui_field_build_choice (UiField *self);
void ui_field_build_reference (UiField *self);
void ui_field_build_picks (UiField *self);
void ui_field_build_file (UiField *self);

/* Entries for @count coordinates, from the cell @first on. */
GtkWidget *ui_field_new_coordinates (UiField *self, guint first, guint count);

/* Adds it to self->editor. */
GtkDropDown *ui_field_add_drop_down (UiField *self, const char *const *labels, guint selected,
                                     void (*chosen) (UiField *self, GParamSpec *property,
                                                     GtkDropDown *list));

/* @labels ends with NULL. */
void ui_field_set_labels (GtkDropDown *list, const GPtrArray *labels, guint selected);

/* Such as "edges or faces", and "Edge at 20, 0, 10". */
char *ui_field_dup_pickable (const FormField *field);
char *ui_field_dup_item_text (UiField *self, const Value *item);

/* A small flat button that calls @clicked with the field. */
GtkWidget *ui_field_new_button (UiField *self, const char *icon, const char *tooltip, guint index,
                                void (*clicked) (GtkWidget *button, UiField *self));

/* Which cell, item or choice a widget stands for. */
void ui_field_set_index (gpointer widget, guint index);
guint ui_field_get_index (gpointer widget);
void ui_field_empty_box (GtkWidget *box);

/* With a capital first letter. */
char *ui_field_capitalize (const char *text);
