/* A member's row in the list of people. */

#pragma once

#include "company.h"

GtkWidget *ui_member_row_new (UiCompany *company, const Member *member);
