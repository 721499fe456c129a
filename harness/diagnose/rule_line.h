/* Moved. */
#include "explain/rule_line.h"
