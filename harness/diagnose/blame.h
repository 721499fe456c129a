/* Gives each failure to the cause of its first wrong place. */
#ifndef DIAGNOSE_BLAME_H
#define DIAGNOSE_BLAME_H

#include "diagnose/inquiry.h"

/* The causes have all been named. A failure that none of them is behind is left as it is. */
void blame_failures(Inquiry *inquiry, bool has_new_model);

#endif
