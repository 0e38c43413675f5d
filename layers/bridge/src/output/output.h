/* What a model gives back. */

#pragma once

#include "model.h"

/* The NGD after the first @count steps. */
Ngd *model_make_ngd (const Model *model, guint count, const KernelJob *job, GError **error);

/* Whether `colour` applies to a body of @part, whose instances' own colours then give way. */
gboolean model_paints_part (const Model *model, const Design *design, Id part);

/* In grams, or not a number if @body has a @volume but no density. */
double model_weigh (const Model *model, const Body *body, double volume);

/* These take the query as it came, with its picks. */
Reply *model_answer_drawing (Model *model, const Mtpd *query, const KernelJob *job, GError **error);
Reply *model_answer_inspect (Model *model, const Mtpd *query, const KernelJob *job, GError **error);

/* The answers to queries, whose values have been checked. */
Reply *model_answer_measure (Model *model, const Mtpd *query, const KernelJob *job, GError **error);
Reply *model_answer_export (Model *model, const Mtpd *query, const KernelJob *job, GError **error);
Reply *model_answer_definition (Model *model, const Mtpd *query, const KernelJob *job,
                                GError **error);
Reply *model_answer_describe (Model *model, const Mtpd *query, const KernelJob *job,
                              GError **error);

/* Whether @node belongs in the tree. An empty own part does not, once something is imported. */
gboolean design_shows_node (const Design *design, const Node *node);
Reply *model_answer_solve (Model *model, const Mtpd *query, const KernelJob *job, GError **error);
