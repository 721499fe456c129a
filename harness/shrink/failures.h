#include "diagnose/diagnosis.h"
#define shrink_failures(results, check, jobs) (void)(jobs)
#define diagnosis_make(results, check, jobs) diagnosis_make(results, check, EFFORT_FULL, jobs)
