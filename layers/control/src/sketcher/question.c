/* A value that is typed in place. It stays, with the reason, until an answer is accepted. */

#include "private.h"

gboolean
question_is_open (const Sketcher *self)
{
  return self->question.answer != NULL && !self->question.answered;
}

const SketchQuestion *
sketcher_get_question (Sketcher *self)
{
  return question_is_open (self) ? &self->question.shown : NULL;
}

void
question_close (Sketcher *self)
{
  Question *question = &self->question;

  g_clear_pointer (&question->draft, sketch_free);
  g_free (question->shown.text);
  *question = (Question){ .shown.serial = question->shown.serial };
  sketcher_invalidate (self);
}

void
question_ask (Sketcher *self, Question question)
{
  question.shown.serial = self->question.shown.serial + 1;
  question.shown.is_suggestion = TRUE;
  question_close (self);
  self->question = question;
  self->hover = NO_REF;
  self->grip.is_down = FALSE;
}

static void
set_text (SketchQuestion *shown, char *text)
{
  g_free (shown->text);
  shown->text = text;
  shown->is_suggestion = FALSE;
}

void
sketcher_set_answer (Sketcher *self, const char *text)
{
  if (question_is_open (self))
    set_text (&self->question.shown, g_strdup (text));
}

gboolean
sketcher_takes_typing (Sketcher *self)
{
  return self->unsized->len > 0 || self->question.answer != NULL || self->inputs.length > 0;
}

gboolean
sketcher_is_typing (Sketcher *self)
{
  return self->is_typing && self->inputs.length > 0;
}

void
question_type (Sketcher *self, const char *text)
{
  SketchQuestion *shown = &self->question.shown;

  if (!question_is_open (self))
    return;
  set_text (shown, g_strconcat (shown->is_suggestion ? "" : shown->text, text, NULL));
  shown->serial++;
}

void
question_answer (Sketcher *self)
{
  Question *question = &self->question;
  g_autofree char *typed = g_strstrip (g_strdup (question->shown.text));
  g_autoptr (GError) error = NULL;
  double value = 0;
  g_autofree char *expression
      = *typed != '\0' ? numbers_read (self, typed, question->unit, &value, &error) : NULL;
  Sketch *draft = error == NULL ? question->answer (self, expression, value, &error) : NULL;

  if (draft == NULL)
    {
      sketcher_refuse (self, error->message);
      return;
    }
  question->answered = TRUE;
  sketcher_propose (self, draft);
}

void
question_settle (Sketcher *self, gboolean accepted)
{
  Question *question = &self->question;
  void (*next) (Sketcher *) = question->next;

  if (!question->answered)
    return;
  question->answered = FALSE;
  question->shown.serial++;
  question->shown.is_suggestion = TRUE;
  if (!accepted)
    return;
  question_close (self);
  if (next != NULL)
    next (self);
}
