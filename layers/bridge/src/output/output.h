/* What a model gives back. */

#pragma once

#include "model.h"

/* The NGD after the first @count steps. */
Ngd *model_make_ngd (const Model *model, guint count, const KernelJob *job, GError **error);

/* The answers to queries, whose values have been checked. */
Reply *model_answer_measure (Model *model, const Mtpd *query, const KernelJob *job, GError **error);
Reply *model_answer_export (Model *model, const Mtpd *query, const KernelJob *job, GError **error);
Reply *model_answer_describe (Model *model, const Mtpd *query, const KernelJob *job,
                              GError **error);

/* Whether @node belongs in the tree. An empty own part does not, once something is imported. */
gboolean design_shows_node (const Design *design, const Node *node);
Reply *model_answer_solve (Model *model, const Mtpd *query, const KernelJob *job, GError **error);
